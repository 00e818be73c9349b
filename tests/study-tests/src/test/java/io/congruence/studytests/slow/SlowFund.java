package io.congruence.studytests.slow;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Appraisal;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** One strategy in one scenario, a year at a time. A measure that does not apply has no entry. */
public final class SlowFund {
    private final Study study;
    private final Strategy strategy;
    private final SlowPlan plan;
    private final SlowMarket market;
    private final Optional<SlowQuebec> quebec;
    private final List<Map<Measure, Double>> years = new ArrayList<>();
    private double highestRatio;
    private double paidSoFar;

    /** As decided for the coming year. */
    private Map<String, Double> mix;

    private double employer;
    private double recovery;

    public SlowFund(Study study, Strategy strategy, SlowPlan plan, SlowMarket market) {
        this.study = study;
        this.strategy = strategy;
        this.plan = plan;
        this.market = market;
        mix = strategy.weights();
        quebec = strategy.contributionRate().isEmpty()
                ? Optional.of(new SlowQuebec(study, plan, market))
                : Optional.empty();
        Map<Measure, Double> opening =
                position(0, study.assets().opening().value(plan.at(LiabilityFigure.FUNDING_LIABILITY, 0)));
        opening.put(Measure.PAYROLL, plan.at(Series.PAYROLL, 0));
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
        double ratio = before.get(Measure.FUNDING_RATIO);
        boolean waiting = study.funding() instanceof FundingPolicy.Swiss rules
                && ratio > 1
                && ratio < 1 + rules.reserveRules().benefitsWaitUntil() * before.get(Measure.RESERVE_TARGET);
        plan.reach(t, waiting ? 1 : ratio);
        double assets = before.get(Measure.ASSETS);
        double payroll = plan.at(Series.PAYROLL, t - 1);
        Map<Measure, Double> row = new EnumMap<>(Measure.class);
        Arrays.stream(Measure.values())
                .filter(plan.state(t)::containsKey)
                .forEach(measure -> row.put(measure, plan.at(measure, t)));
        double income = employer + plan.at(Series.MEMBER_CONTRIBUTIONS, t - 1) + plan.at(Series.TRANSFERS_IN, t);
        if (study.funding() instanceof FundingPolicy.Swiss rules) {
            income += recovery * (1 - rules.recovery().employerShare());
            row.put(Measure.RECOVERY_CONTRIBUTION, recovery);
        }
        double expenses = study.assets().expenses().at(t - 1) * assets;
        double outgo = plan.at(LiabilityFigure.BENEFITS, t) + expenses;
        double gain =
                assets * ofMix(held -> market.yearReturn(held, t, study.assets().repricing()))
                        + before.get(Measure.SWAP_NOTIONAL)
                                * ofSwap(leg ->
                                        market.yearReturn(leg, t, study.assets().repricing()));
        double rate = assets == 0 ? 0 : gain / assets;
        double atMidYear = income - expenses - plan.at(Measure.LUMP_SUMS, t);
        if (study.funding().serviceCostBearsInterest()) {
            double pensions = plan.at(LiabilityFigure.BENEFITS, t) - plan.at(Measure.LUMP_SUMS, t);
            gain += atMidYear * (Math.pow(1 + rate, 0.5) - 1)
                    - pensions
                            * Arrays.stream(study.plan().payment().times())
                                    .map(time -> Math.pow(1 + rate, 1 - time) - 1)
                                    .average()
                                    .orElseThrow();
        } else {
            gain += rate * (atMidYear / 2 - plan.paidEarly(t));
        }
        DoubleUnaryOperator discount =
                time -> Math.pow(market.cashDiscount(t - 1), 1 - time) * Math.pow(market.cashDiscount(t), time);
        paidSoFar += employer * discount.applyAsDouble(0.5);
        if (assets > 0) {
            paidSoFar += Math.max(0, outgo - assets - gain - income) * discount.applyAsDouble(1);
        } else if (outgo > income) {
            paidSoFar += (outgo - income + atMidYear)
                            * discount.applyAsDouble(study.plan().payment().meanTime())
                    - atMidYear * discount.applyAsDouble(0.5);
        }
        double balance = assets + gain + income - outgo;
        double paidInCash = assets * ofMix(held -> market.income(held, t));
        double cash = assets * ofMix(held -> held instanceof AssetClass.Cash ? 1 : 0);
        row.put(Measure.INCOME, income);
        row.put(Measure.OUTGO, outgo);
        row.put(Measure.EMPLOYER_CONTRIBUTION, employer);
        row.put(Measure.PAYROLL, payroll);
        row.put(Measure.ASSET_RETURN, rate);
        row.put(Measure.EXCESS_RETURN, rate - plan.at(LiabilityFigure.LIABILITY_RETURN, t));
        row.put(Measure.SHORTFALL, Math.max(0, -balance));
        row.put(Measure.RUINED, balance < 0 ? 1 : before.get(Measure.RUINED));
        row.put(Measure.INVESTMENT_INCOME, paidInCash);
        row.put(Measure.CAPITAL_GAINS, gain - paidInCash);
        row.put(Measure.LIQUIDITY_NEED, outgo - income);
        row.put(Measure.FORCED_SALE, Math.max(0, outgo - income - paidInCash - cash));
        if (payroll > 0) {
            row.put(Measure.EMPLOYER_CONTRIBUTION_RATE, employer / payroll);
        }
        row.putAll(position(t, Math.max(0, balance)));
        return row;
    }

    private Map<Measure, Double> position(int t, double assets) {
        double funding = plan.at(LiabilityFigure.FUNDING_LIABILITY, t);
        double solvency = plan.at(LiabilityFigure.SOLVENCY_LIABILITY, t);
        Map<Measure, Double> row = new EnumMap<>(Measure.class);
        strategy.glidePath().ifPresent(path -> row.put(Measure.GLIDE_STAGE, glide(path, t, assets / funding)));
        double held = assets * ofMix(asset -> market.duration(asset, t));
        double swapDuration = ofSwap(leg -> market.duration(leg, t));
        double wanted = (strategy.hedgeRatio() * solvency * plan.at(LiabilityFigure.SOLVENCY_DURATION, t) - held)
                / swapDuration;
        double notional =
                Math.max(0, Math.min(wanted, study.assets().swap().orElseThrow().maxNotional() * assets));
        row.put(Measure.ASSETS, assets);
        row.put(Measure.FUNDING_LIABILITY, funding);
        row.put(Measure.SOLVENCY_LIABILITY, solvency);
        row.put(Measure.FUNDING_RATIO, assets / funding);
        row.put(Measure.SOLVENCY_RATIO, (assets - study.assumptions().solvency().windUpCost() * solvency) / solvency);
        row.put(Measure.SWAP_NOTIONAL, notional);
        row.put(
                Measure.DEFICIT,
                study.appraisal().deficitBasis() == Appraisal.Basis.FUNDING
                        ? funding - assets
                        : (1 - row.get(Measure.SOLVENCY_RATIO)) * solvency);
        row.put(Measure.ECONOMIC_COST, paidSoFar + row.get(Measure.DEFICIT) * market.cashDiscount(t));
        contribute(t, assets, assets == 0 ? 0 : (held + notional * swapDuration) / assets, row);
        if (row.containsKey(Measure.RESERVE_TARGET)) {
            row.put(
                    Measure.RESERVES,
                    assets < funding ? 0 : Math.min(assets - funding, row.get(Measure.RESERVE_TARGET) * funding));
        }
        row.put(Measure.TOTAL_LIABILITIES, funding + row.getOrDefault(Measure.RESERVES, 0.0));
        return row;
    }

    /** Sets the mix, and gives its stage. */
    private double glide(GlidePath path, int t, double fundingRatio) {
        highestRatio = Math.max(highestRatio, fundingRatio);
        double trigger = switch (path.trigger()) {
            case DATE -> t;
            case FUNDING_RATIO -> fundingRatio;
            case HIGHEST_FUNDING_RATIO -> highestRatio;
        };
        mix = new HashMap<>();
        path.weights().forEach((name, line) -> mix.put(name, SlowYear.interpolate(line, trigger)));
        return SlowYear.interpolate(path.stageNumbers(), trigger);
    }

    private void contribute(int t, double assets, double duration, Map<Measure, Double> row) {
        double payroll = plan.at(Series.PAYROLL, t);
        employer = quebec.map(rules -> rules.employerPays(t, assets, mix, duration))
                .orElseGet(() -> strategy.contributionRate().orElseThrow() * payroll);
        if (study.funding() instanceof FundingPolicy.Quebec2016) {
            row.put(Measure.RESERVE_TARGET, quebec.orElseThrow().provision);
        } else if (study.funding() instanceof FundingPolicy.Swiss rules) {
            double gap = rules.recovery().below() * plan.at(LiabilityFigure.FUNDING_LIABILITY, t) - assets;
            double annuity = SlowQuebec.presentValue(
                    n -> 1,
                    new SlowBases(study, market, t)::fundingDiscount,
                    rules.recovery().years());
            recovery = gap > 0 ? Math.min(gap / annuity, rules.recovery().maximum() * payroll) : 0;
            employer += rules.recovery().employerShare() * recovery;
            row.put(Measure.RESERVE_TARGET, ofMix(held -> rules.reserveTarget().get(held.name())));
            double fill = Math.max(0, row.get(Measure.FUNDING_RATIO) - 1) / row.get(Measure.RESERVE_TARGET);
            employer += rules.reserveRules()
                            .contributions()
                            .map(line -> Math.max(
                                    -strategy.contributionRate().orElseThrow(), SlowYear.interpolate(line, fill)))
                            .orElse(0.0)
                    * payroll;
        }
    }

    private double ofMix(ToDoubleFunction<AssetClass> quantity) {
        return study.assets().classes().stream()
                .mapToDouble(held -> mix.get(held.name()) * quantity.applyAsDouble(held))
                .sum();
    }

    private double ofSwap(ToDoubleFunction<AssetClass> quantity) {
        Assets.Swap swap = study.assets().swap().orElseThrow();
        return quantity.applyAsDouble(new AssetClass.BondIndex("fixed", swap.curve(), swap.maturity()))
                - quantity.applyAsDouble(new AssetClass.Cash("floating", swap.curve()));
    }
}
