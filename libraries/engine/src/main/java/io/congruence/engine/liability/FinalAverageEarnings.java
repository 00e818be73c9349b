package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/** A pension that depends on the salaries just before leaving. */
final class FinalAverageEarnings implements Earnings {
    private final Career career;
    private final Benefit.FinalAverage formula;
    /** By years since entry, then by {@link Career#place}: the pension for that much service on that year's pay. */
    private final double[][] earned;
    /** By years since entry: wages as the funding basis projects them. */
    private final double[] wages;

    FinalAverageEarnings(Study study, Career career, Benefit.FinalAverage formula, int lastDate) {
        this.career = career;
        this.formula = formula;
        earned = new double[Math.min(career.end, lastDate + 1) - career.entry + 1][career.place(career.end)];
        wages = career.compounded(
                date -> 1 + study.assumptions().funding().salaryGrowth().at(date));
    }

    static double pension(Benefit.FinalAverage formula, double service, double pay) {
        return Math.min(
                formula.maximumPension(), formula.accrualRate() * Math.min(service, formula.maximumService()) * pay);
    }

    @Override
    public void enrol(double count, double service, double opening, double[] pay) {
        for (int served = 0; served < earned.length; served++) {
            double years = career.rules.accrual().continues() ? service + served : service;
            for (int place = served; place < pay.length; place++) {
                earned[served][place] += count * pension(formula, years, pay[place]);
            }
        }
    }

    @Override
    public void addAccrued(double[] units, int date, int exit, double factor) {
        add(units, date, date, exit, factor);
    }

    @Override
    public void addAccruing(double[] units, int date, int exit, double factor) {
        if (career.rules.accrual().continues()) {
            add(units, date, date + 1, exit, factor);
            add(units, date, date, exit, -factor);
        }
    }

    private void add(double[] units, int date, int servedUntil, int exit, double factor) {
        for (int year = exit - formula.averagingYears(); year < exit; year++) {
            double part = factor * earned[servedUntil - career.entry][career.place(year)] / formula.averagingYears();
            if (year > date) {
                units[Units.WAGES] += part * wages[year - career.entry] / wages[date - career.entry];
            } else {
                units[date - year] += part;
            }
        }
    }
}
