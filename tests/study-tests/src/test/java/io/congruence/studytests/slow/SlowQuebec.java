package io.congruence.studytests.slow;

import io.congruence.engine.Line;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.ValuationCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Both of Quebec's regimes, with a schedule of special payments that each valuation draws up anew, or from the layers that it keeps. */
final class SlowQuebec {
    private final Study study;
    private final SlowPlan plan;
    private final SlowMarket market;
    private final FundingPolicy.Valuations rules;
    private int lastValuation;
    private boolean deficit;
    private double[] scheduled = new double[0];
    private double holiday;
    double provision;

    /** A level payment that ends on a date. */
    private record Layer(double payment, int end) {}

    private final List<Layer> fundingLayers = new ArrayList<>();
    private final List<Layer> solvencyLayers = new ArrayList<>();

    SlowQuebec(Study study, SlowPlan plan, SlowMarket market) {
        this.study = study;
        this.plan = plan;
        this.market = market;
        rules = study.funding() instanceof FundingPolicy.Quebec2009 old
                ? old.valuations()
                : ((FundingPolicy.Quebec2016) study.funding()).valuations();
    }

    /** For the year that follows the date. The mix and the assets' duration count from 2016 only. */
    double employerPays(int t, double assets, Map<String, Double> mix, double duration) {
        boolean yearly = rules.calendar() instanceof ValuationCalendar.YearlyFrom from
                ? study.valuationDate().getYear() + t >= from.year()
                : deficit;
        if (t == 0 || yearly || t == lastValuation + 3) {
            lastValuation = t;
            scheduled = new double[100];
            if (study.funding() instanceof FundingPolicy.Quebec2016 law) {
                provision = provision(law, mix, duration / plan.at(LiabilityFigure.FUNDING_DURATION, t));
                value(law, t, assets);
            } else {
                value((FundingPolicy.Quebec2009) study.funding(), t, assets);
            }
        }
        double members = plan.at(Series.MEMBER_CONTRIBUTIONS, t);
        double least = rules.minimumEmployerShare() * members;
        double without = Math.max(
                plan.at(Series.SERVICE_COST, t)
                                / (rules.serviceCostInterest()
                                        ? new SlowBases(study, market, t).fundingDiscount(0.5)
                                        : 1)
                                * (1 + provision)
                        + scheduled[t - lastValuation]
                        - members,
                least);
        double with = Math.max(without - holiday, least);
        holiday -= without - with;
        return with;
    }

    private void value(FundingPolicy.Quebec2009 law, int t, double assets) {
        double funding = plan.at(LiabilityFigure.FUNDING_LIABILITY, t);
        double solvency = plan.at(LiabilityFigure.SOLVENCY_LIABILITY, t);
        double net = assets - study.assumptions().solvency().windUpCost() * solvency;
        DoubleUnaryOperator atSolvencyRate = term -> Math.pow(1 + plan.at(Series.SOLVENCY_RATE, t), -term);
        deficit = assets < funding || net < solvency;
        if (law.amortisation() == FundingPolicy.Amortisation.FRESH_START) {
            fundingLayers.clear();
            solvencyLayers.clear();
        }
        revise(
                fundingLayers,
                t,
                funding - assets,
                new SlowBases(study, market, t)::fundingDiscount,
                rules.fundingYears());
        revise(
                solvencyLayers,
                t,
                solvency - net - presentValue(n -> due(fundingLayers, t + n), atSolvencyRate, law.solvencyYears()),
                atSolvencyRate,
                law.solvencyYears());
        Arrays.setAll(scheduled, n -> due(fundingLayers, t + n) + due(solvencyLayers, t + n));
        boolean wanted = rules.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED
                || assets - funding
                        > Math.min(0.2 * funding, Math.max(2 * plan.at(Series.SERVICE_COST, t), 0.1 * funding));
        holiday = wanted && net / solvency >= rules.holidaySolvency()
                ? Math.max(0, Math.min(assets - funding, net - solvency))
                : 0;
    }

    private void value(FundingPolicy.Quebec2016 law, int t, double assets) {
        double funding = plan.at(LiabilityFigure.FUNDING_LIABILITY, t);
        double solvency = plan.at(LiabilityFigure.SOLVENCY_LIABILITY, t);
        double fundingRatio = assets / funding;
        double solvencyRatio =
                assets / solvency - study.assumptions().solvency().windUpCost();
        deficit = fundingRatio < law.yearlyBelow();
        amortise(
                (1 + provision - law.corridor() - fundingRatio) * funding,
                new SlowBases(study, market, t)::fundingDiscount,
                rules.fundingYears());
        double surplus = Math.min(
                (fundingRatio - 1 - provision - law.corridor()) * funding,
                (solvencyRatio - rules.holidaySolvency()) * solvency);
        holiday = rules.holiday() == FundingPolicy.Holiday.NEVER ? 0 : Math.max(0, surplus);
    }

    private static double provision(FundingPolicy.Quebec2016 law, Map<String, Double> mix, double durationRatio) {
        double variable = mix.entrySet().stream()
                .mapToDouble(held -> held.getValue() * law.variableYield().get(held.getKey()))
                .sum();
        Map<Double, Double> column = new TreeMap<>();
        law.provision().forEach((share, row) -> column.put(share, SlowYear.interpolate(row, durationRatio)));
        return BigDecimal.valueOf(SlowYear.interpolate(Line.through(column), variable))
                .setScale(11, RoundingMode.HALF_UP)
                .setScale(3, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static double due(List<Layer> layers, int date) {
        return layers.stream()
                .filter(layer -> date < layer.end())
                .mapToDouble(Layer::payment)
                .sum();
    }

    private static void revise(List<Layer> layers, int t, double deficit, DoubleUnaryOperator discount, int term) {
        double covered = presentValue(n -> due(layers, t + n), discount, term);
        if (deficit <= 0) {
            layers.clear();
        } else if (deficit < covered) {
            layers.replaceAll(layer -> new Layer(layer.payment() * deficit / covered, layer.end()));
        } else {
            layers.add(new Layer((deficit - covered) / presentValue(n -> 1, discount, term), t + term));
        }
    }

    private void amortise(double amount, DoubleUnaryOperator discount, int term) {
        for (int n = 0; n < term && amount > 0; n++) {
            scheduled[n] += amount / presentValue(year -> 1, discount, term);
        }
    }

    static double presentValue(IntToDoubleFunction payment, DoubleUnaryOperator discount, int term) {
        return IntStream.range(0, term)
                .mapToDouble(n -> payment.applyAsDouble(n) * discount.applyAsDouble(n + 0.5))
                .sum();
    }
}
