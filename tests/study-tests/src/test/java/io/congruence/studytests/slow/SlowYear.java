package io.congruence.studytests.slow;

import io.congruence.engine.Line;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One year, as it happened or as a basis assumes it.
 *
 * @param date years since the valuation date, at its start
 * @param multiplier on every rate of death
 * @param prices and {@code wages}: their rises over the year
 * @param fundingRatio at its start; empty on a basis, which counts on nothing that is conditional
 */
record SlowYear(
        Study study,
        int date,
        Mortality mortality,
        double multiplier,
        double prices,
        double wages,
        OptionalDouble fundingRatio) {
    double healthy(Sex sex, int age) {
        return scaled(mortality.of(sex).q(age, study.firstYear() + date));
    }

    double death(Status status, RatingFactors who) {
        Assumptions assumptions = study.assumptions();
        if (!status.inPayment() && assumptions.decrements().death().isPresent()) {
            return scaled(assumptions.decrements().death().get().rate().at(who));
        }
        Optional<Mortality> own = switch (status) {
            case DISABLED -> assumptions.disabledMortality();
            case SURVIVOR -> assumptions.survivorMortality();
            default -> Optional.empty();
        };
        return scaled(own.orElse(mortality).of(who.sex()).q(who.age(), study.firstYear() + date));
    }

    private double scaled(double q) {
        return q == 1 ? 1 : Math.min(1, multiplier * q);
    }

    /** What a rule that does not depend on the fund gives. */
    double promised(Indexation rule) {
        if (rule instanceof Indexation.Linked linked) {
            double rise = linked.share() * (linked.index() == Indexation.Index.WAGES ? wages : prices);
            return rise < 0 ? 0 : Math.min(rise, linked.cap());
        }
        return rule instanceof Indexation.Fixed fixed ? fixed.rate() : 0;
    }

    /** The increase of a pension that would be higher by {@code arrears} had it always been indexed in full. */
    double increase(Indexation rule, double arrears) {
        if (!(rule instanceof Indexation.Conditional conditional) || fundingRatio.isEmpty()) {
            return promised(rule);
        }
        double ratio = fundingRatio.getAsDouble();
        double aim = promised(conditional.full());
        double granted = aim * interpolate(conditional.granted(), ratio);
        double missed = (1 + arrears) * (1 + aim) - (1 + granted);
        return ratio > conditional.catchUpAbove() ? granted + conditional.catchUpShare() * missed : granted;
    }

    double arrearsAfter(Indexation rule, double arrears) {
        return rule instanceof Indexation.Conditional conditional && fundingRatio.isPresent()
                ? (1 + arrears) * (1 + promised(conditional.full())) / (1 + increase(rule, arrears)) - 1
                : 0;
    }

    double interest(Benefit.CashBalance formula) {
        if (formula.interest() instanceof Benefit.FixedInterest fixed) {
            return fixed.rate().at(date);
        }
        return fundingRatio.isPresent()
                ? interpolate(
                        ((Benefit.ConditionalInterest) formula.interest()).byFundingRatio(), fundingRatio.getAsDouble())
                : study.assumptions().funding().creditedInterest().at(date);
    }

    /** The first value, plus each segment's rise in the share of it that lies left of x. */
    static double interpolate(Line line, double x) {
        double y = line.points().get(0).y();
        for (int i = 1; i < line.points().size(); i++) {
            Line.Point from = line.points().get(i - 1);
            Line.Point to = line.points().get(i);
            y += (to.y() - from.y()) * Math.max(0, Math.min(1, (x - from.x()) / (to.x() - from.x())));
        }
        return y;
    }
}
