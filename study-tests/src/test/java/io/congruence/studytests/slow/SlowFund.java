package io.congruence.studytests.slow;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.ValuationCalendar;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One strategy in one scenario, a year at a time. A measure that does not apply has no entry. */
public final class SlowFund {
    private final Study study;
    private final Strategy strategy;
    private final SlowPlan plan;
    private final SlowMarket market;
    private final List<Map<Measure, Double>> years = new ArrayList<>();

    private int lastValuation;
    private boolean deficit;
    private double[] scheduled = new double[0];
    private double holiday;

    public SlowFund(Study study, Strategy strategy, SlowPlan plan, SlowMarket market) {
        this.study = study;
        this.strategy = strategy;
        this.plan = plan;
        this.market = market;
        Map<Measure, Double> opening =
                position(0, study.assets().opening().value(plan.at(Series.FUNDING_LIABILITY, 0)));
        opening.put(Measure.PAYROLL, plan.at(Series.SALARIES, 0));
        opening.put(Measure.RUINED, 0.0);
        years.add(opening);
        for (int t = 1; t <= study.simulation().years(); t++) {
            years.add(advance(t, years.get(t - 1)));
        }
    }

    public Map<Measure, Double> year(int year) {
        return years.get(year);
    }

    private Map<Measure, Double> advance(int t, Map<Measure, Double> before) {
        double assets = before.get(Measure.ASSETS);
        double payroll = plan.at(Series.SALARIES, t - 1);
        double employer = study.funding() instanceof FundingPolicy.Quebec2009 rules
                ? quebec(rules, t - 1, assets)
                : strategy.contributionRate().orElseThrow() * payroll;
        double income = employer + study.plan().memberContribution() * payroll;
        double outgo = plan.at(Series.BENEFITS, t) + study.assets().expenses() * assets;
        double gain = assets * ofMix(held -> market.yearReturn(held, t))
                + before.get(Measure.SWAP_NOTIONAL) * ofSwap(leg -> market.yearReturn(leg, t));
        double rate = assets == 0 ? 0 : gain / assets;
        double balance = assets + gain + (income - outgo) * (1 + rate / 2);

        Map<Measure, Double> row = position(t, Math.max(0, balance));
        row.put(Measure.INCOME, income);
        row.put(Measure.OUTGO, outgo);
        row.put(Measure.EMPLOYER_CONTRIBUTION, employer);
        row.put(Measure.PAYROLL, payroll);
        row.put(Measure.ASSET_RETURN, rate);
        row.put(Measure.EXCESS_RETURN, rate - plan.at(Series.LIABILITY_RETURN, t));
        row.put(Measure.SHORTFALL, Math.max(0, -balance));
        row.put(Measure.RUINED, balance < 0 ? 1 : before.get(Measure.RUINED));
        if (payroll > 0) {
            row.put(Measure.EMPLOYER_CONTRIBUTION_RATE, employer / payroll);
        }
        return row;
    }

    private Map<Measure, Double> position(int t, double assets) {
        double funding = plan.at(Series.FUNDING_LIABILITY, t);
        double solvency = plan.at(Series.SOLVENCY_LIABILITY, t);
        double wanted = strategy.hedgeRatio() * solvency * plan.at(Series.SOLVENCY_DURATION, t);
        double notional =
                (wanted - assets * ofMix(held -> market.duration(held, t))) / ofSwap(leg -> market.duration(leg, t));
        return new EnumMap<>(Map.of(
                Measure.ASSETS, assets,
                Measure.FUNDING_LIABILITY, funding,
                Measure.TOTAL_LIABILITIES, funding,
                Measure.SOLVENCY_LIABILITY, solvency,
                Measure.FUNDING_RATIO, assets / funding,
                Measure.SOLVENCY_RATIO, (assets - study.assumptions().solvency().windUpCost() * solvency) / solvency,
                Measure.SWAP_NOTIONAL,
                        Math.max(
                                0,
                                Math.min(
                                        notional,
                                        study.assets().swap().orElseThrow().maxNotional() * assets))));
    }

    private double quebec(FundingPolicy.Quebec2009 rules, int t, double assets) {
        boolean yearly = rules.calendar() instanceof ValuationCalendar.YearlyFrom from
                ? study.valuationDate().getYear() + t >= from.year()
                : deficit;
        double cost = plan.at(Series.SERVICE_COST, t);
        if (t == 0 || yearly || t == lastValuation + 3) {
            double funding = plan.at(Series.FUNDING_LIABILITY, t);
            double solvency = plan.at(Series.SOLVENCY_LIABILITY, t);
            double net = assets - study.assumptions().solvency().windUpCost() * solvency;
            double rate = plan.at(Series.SOLVENCY_RATE, t);
            lastValuation = t;
            deficit = assets < funding || net < solvency;
            scheduled = new double[100];
            amortise(funding - assets, study.assumptions().funding().interest(), rules.fundingYears());
            amortise(
                    solvency - net - value(n -> scheduled[n], rate, rules.solvencyYears()),
                    rate,
                    rules.solvencyYears());
            boolean wanted = rules.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED
                    || assets - funding > Math.min(0.2 * funding, Math.max(2 * cost, 0.1 * funding));
            holiday = wanted && net / solvency >= rules.holidaySolvency()
                    ? Math.max(0, Math.min(assets - funding, net - solvency))
                    : 0;
        }
        double members = study.plan().memberContribution() * plan.at(Series.SALARIES, t);
        double without =
                Math.max(cost + scheduled[t - lastValuation] - members, rules.minimumEmployerShare() * members);
        double with = Math.max(without - holiday, rules.minimumEmployerShare() * members);
        holiday -= without - with;
        return with;
    }

    private void amortise(double amount, double rate, int term) {
        for (int n = 0; n < term && amount > 0; n++) {
            scheduled[n] += amount / value(year -> 1, rate, term);
        }
    }

    private static double value(IntToDoubleFunction payment, double rate, int term) {
        return IntStream.range(0, term)
                .mapToDouble(n -> payment.applyAsDouble(n) / Math.pow(1 + rate, n + 0.5))
                .sum();
    }

    private double ofMix(ToDoubleFunction<AssetClass> quantity) {
        return study.assets().classes().stream()
                .mapToDouble(held -> strategy.weights().get(held.name()) * quantity.applyAsDouble(held))
                .sum();
    }

    private double ofSwap(ToDoubleFunction<AssetClass> quantity) {
        Assets.Swap swap = study.assets().swap().orElseThrow();
        return quantity.applyAsDouble(new AssetClass.BondIndex("fixed", swap.curve(), swap.maturity()))
                - quantity.applyAsDouble(new AssetClass.Cash("floating", swap.curve()));
    }
}
