package io.congruence.studytests.slow;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Values a membership on one date of one scenario, by running it off and discounting each payment. */
record SlowBases(Study study, SlowMarket market, int date) {
    /** A present value, and the same with each payment weighted by its term. */
    record Value(double amount, double timed) {
        Value plus(double more, double term) {
            return new Value(amount + more, timed + more * term);
        }

        double duration() {
            return amount == 0 ? 0 : timed / amount;
        }
    }

    Value funding(Membership members) {
        List<Worker> projected =
                members.workers.stream().filter(worker -> !atBalance(worker)).toList();
        double balances = members.workers.stream()
                .filter(this::atBalance)
                .mapToDouble(worker -> worker.people * worker.benefit())
                .sum();
        return funding(new Membership(study, projected, members.households), Membership.Gives.NOTHING)
                .plus(balances, 0);
    }

    /** By how much the value rises if the coming year counts too. */
    double serviceCost(Membership members) {
        double cost = 0;
        for (Worker worker : members.workers) {
            ToDoubleFunction<Membership.Gives> value =
                    gives -> funding(new Membership(study, List.of(worker), new Households(study)), gives)
                            .amount();
            cost += atBalance(worker)
                    ? value.applyAsDouble(Membership.Gives.COVER) + worker.people * worker.credit()
                    : value.applyAsDouble(Membership.Gives.COVER_AND_ACCRUAL);
            cost -= value.applyAsDouble(Membership.Gives.NOTHING);
        }
        return cost;
    }

    private boolean atBalance(Worker worker) {
        return worker.hasAccount() && study.assumptions().funding().accounts() == FundingBasis.Accounts.BALANCE;
    }

    private Value funding(Membership members, Membership.Gives first) {
        FundingBasis basis = study.assumptions().funding();
        return runOff(
                members,
                first,
                on -> new SlowYear(
                        study,
                        on,
                        study.assumptions().mortality(),
                        multiplier(),
                        basis.inflation().at(on),
                        basis.salaryGrowth().at(on),
                        OptionalDouble.empty()),
                this::fundingDiscount);
    }

    double fundingDiscount(double term) {
        double discount = 1;
        for (int n = 0; n < term; n++) {
            discount *= Math.pow(1 + study.assumptions().funding().interest().at(date + n), -Math.min(1, term - n));
        }
        return discount;
    }

    /** Of the pensions alone. */
    Value solvency(Membership members) {
        SolvencyBasis basis = study.assumptions().solvency();
        double inflation = basis.inflation().at(date)
                + basis.passThrough()
                        * (market.annualYield(basis.curve(), date, basis.tenor())
                                - market.annualYield(basis.curve(), 0, basis.tenor()));
        return runOff(
                members.woundUp(),
                Membership.Gives.NOTHING,
                on -> new SlowYear(
                        study, on, basis.mortality(), multiplier(), inflation, inflation, OptionalDouble.empty()),
                term -> term == 0 ? 1 : Math.pow(1 + solvencyYield(basis.wholeCurve() ? term : basis.tenor()), -term));
    }

    double solvencyYield(double term) {
        SolvencyBasis basis = study.assumptions().solvency();
        return market.annualYield(basis.curve(), date, term) + basis.spread().at(date);
    }

    private double multiplier() {
        Assumptions.Longevity longevity = study.assumptions().longevity();
        return date < longevity.recognisedAfter() ? 1 : 1 + longevity.shock();
    }

    private Value runOff(
            Membership members, Membership.Gives first, IntFunction<SlowYear> years, DoubleUnaryOperator discount) {
        Value value = new Value(0, 0);
        for (int n = 0; !members.isEmpty(); n++) {
            SlowYear year = years.apply(date + n);
            Map<Double, Double> byTime = new TreeMap<>();
            members.households.instalments(year).forEach(paid -> byTime.merge(paid.time(), paid.amount(), Double::sum));
            members.pass(year, n == 0 ? first : Membership.Gives.NOTHING);
            byTime.merge(0.5, members.lumpSums, Double::sum);
            for (Map.Entry<Double, Double> paid : byTime.entrySet()) {
                value = value.plus(paid.getValue() * discount.applyAsDouble(n + paid.getKey()), n + paid.getKey());
            }
        }
        return value;
    }
}
