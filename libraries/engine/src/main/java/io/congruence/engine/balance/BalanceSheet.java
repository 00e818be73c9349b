package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Rolls one strategy's balance sheet forward through a batch of scenarios, a year at a time (Gagné 2008):
 *
 * <pre>A(t + 1) = A(t) (1 + R) + CF (1 + R / 2)</pre>
 *
 * A is the assets at market value, R the year's return on the mix and the swap, and CF the contributions less benefits and
 * expenses, which fall at mid-year. A negative balance is ruin: it is recorded as a shortfall, and the assets become zero.
 *
 * <p>Where the service cost bears interest, CF earns (1 + R)^0.5 in place of 1 + R / 2. That is how the liability is
 * discounted, so a fund that earns the funding rate and is paid its service cost stays exactly funded.
 */
public final class BalanceSheet {
    private static final Map<Part, Measure> BENEFITS = Map.of(
            Part.RETIREMENT_PENSIONS,
            Measure.RETIREMENT_PENSIONS,
            Part.DISABILITY_PENSIONS,
            Measure.DISABILITY_PENSIONS,
            Part.SURVIVOR_PENSIONS,
            Measure.SURVIVOR_PENSIONS,
            Part.ORPHAN_PENSIONS,
            Measure.ORPHAN_PENSIONS,
            Part.LUMP_SUMS,
            Measure.LUMP_SUMS);

    private final Study study;
    private final LiabilityStates liabilities;
    private final StrategyLiabilities obligations;
    private final Portfolio portfolio;
    private final Contributions contributions;
    private final int scenarios;
    private final Outcomes outcomes;
    /** Assets over the funding liability on the latest date; 1 for a plan without a liability. */
    private final double[] fundingRatio;

    private BalanceSheet(
            Study study,
            Strategy strategy,
            LiabilityStates liabilities,
            AssetStates market,
            StrategyLiabilities obligations) {
        this.study = study;
        this.liabilities = liabilities;
        scenarios = liabilities.scenarios();
        this.obligations = obligations;
        portfolio = new Portfolio(study.assets(), strategy, market, scenarios);
        contributions = Contributions.of(study, strategy, liabilities);
        outcomes = new Outcomes(liabilities.years(), scenarios);
        fundingRatio = new double[scenarios];
    }

    /**
     * Projects any of a study's strategies through a batch. Safe to share between threads.
     *
     * @param firstScenario the number of the batch's first scenario, for messages
     * @throws ArithmeticException if any result is NaN or infinite
     */
    public static Function<Strategy, Outcomes> projection(
            Study study, LiabilityStates liabilities, AssetStates market, int firstScenario) {
        Supplier<StrategyLiabilities> obligations = StrategyLiabilities.forEachStrategy(study, liabilities);
        return strategy -> {
            BalanceSheet sheet = new BalanceSheet(study, strategy, liabilities, market, obligations.get());
            sheet.open();
            for (int year = 1; year <= liabilities.years(); year++) {
                sheet.advance(year, sheet.close(year - 1));
            }
            sheet.close(liabilities.years());
            EconomicCost.record(study, liabilities, sheet.outcomes);
            sheet.outcomes.requireFinite(strategy.id(), firstScenario);
            sheet.omitWhatMeansNothing();
            return sheet.outcomes;
        };
    }

    /** The share of the solvency liability that the assets cover after the costs of winding up. */
    public static double solvencyRatio(Study study, double assets, double solvencyLiability) {
        return assets / solvencyLiability - study.assumptions().solvency().windUpCost();
    }

    private void open() {
        double[] funding = obligations.get(LiabilityFigure.FUNDING_LIABILITY);
        Arrays.setAll(
                outcomes.fill(Measure.ASSETS, 0), s -> study.assets().opening().value(funding[s]));
        outcomes.copy(Measure.PAYROLL, 0, liabilities.at(Series.PAYROLL, 0));
        Arrays.fill(outcomes.fill(Measure.RUINED, 0), 0);
    }

    private void advance(int year, Contributions.Decision decision) {
        obligations.advance(contributions.ratioForBenefits(fundingRatio, decision));
        obligations.granted().forEach((measure, rates) -> outcomes.keep(measure, year, rates));
        BENEFITS.forEach((part, measure) -> {
            if (liabilities.has(part)) {
                outcomes.keep(measure, year, obligations.get(part));
            }
        });
        double[] opening = outcomes.at(Measure.ASSETS, year - 1);
        double[] payroll = liabilities.at(Series.PAYROLL, year - 1);
        outcomes.keep(Measure.PAYROLL, year, payroll);
        outcomes.keep(Measure.EMPLOYER_CONTRIBUTION, year, decision.employer());
        if (payroll[0] > 0) {
            outcomes.keep(Measure.EMPLOYER_CONTRIBUTION_RATE, year, Vectors.ratio(decision.employer(), payroll));
        }
        decision.recovery().ifPresent(recovery -> outcomes.copy(Measure.RECOVERY_CONTRIBUTION, year, recovery));

        double[] income = outcomes.fill(Measure.INCOME, year);
        Vectors.add(income, 1, decision.employer());
        Vectors.add(income, 1, liabilities.at(Series.MEMBER_CONTRIBUTIONS, year - 1));
        Vectors.add(income, 1, liabilities.at(Series.TRANSFERS_IN, year));
        decision.membersRecovery().ifPresent(recovery -> Vectors.add(income, 1, recovery));
        outcomes.copy(Measure.OUTGO, year, obligations.get(LiabilityFigure.BENEFITS));
        Vectors.add(
                outcomes.fill(Measure.OUTGO, year), study.assets().expenses().at(year - 1), opening);

        outcomes.keep(Measure.ASSET_RETURN, year, portfolio.returns(opening));
        if (outcomes.has(Measure.SOLVENCY_RATIO, year - 1)) {
            outcomes.copy(Measure.EXCESS_RETURN, year, outcomes.at(Measure.ASSET_RETURN, year));
            Vectors.add(
                    outcomes.fill(Measure.EXCESS_RETURN, year), -1, obligations.get(LiabilityFigure.LIABILITY_RETURN));
        }
        settle(year, opening);
    }

    /** Applies the year's return and cash flows. Pensions that are paid in advance leave before mid-year, and earn less. */
    private void settle(int year, double[] opening) {
        double[] returns = outcomes.at(Measure.ASSET_RETURN, year);
        double[] need = outcomes.fill(Measure.LIQUIDITY_NEED, year);
        Vectors.add(need, 1, outcomes.at(Measure.OUTGO, year));
        Vectors.add(need, -1, outcomes.at(Measure.INCOME, year));
        double[] paidInCash = outcomes.fill(Measure.INVESTMENT_INCOME, year);
        Vectors.add(paidInCash, 1, opening, portfolio.income());
        double[] cashShare = portfolio.cashShare();
        double[] pensions = obligations.pensions();
        double early = 0.5 - study.plan().payment().meanTime();
        double[] assets = outcomes.fill(Measure.ASSETS, year);
        double[] capitalGains = outcomes.fill(Measure.CAPITAL_GAINS, year);
        double[] forcedSale = outcomes.fill(Measure.FORCED_SALE, year);
        double[] shortfall = outcomes.fill(Measure.SHORTFALL, year);
        outcomes.copy(Measure.RUINED, year, outcomes.at(Measure.RUINED, year - 1));
        double[] ruined = outcomes.at(Measure.RUINED, year);
        // The compiler vectorises only short loops without a branch. The first leaves the whole gain and the balance.
        for (int s = 0; s < assets.length; s++) {
            capitalGains[s] = returns[s] * (opening[s] - need[s] * 0.5 - early * pensions[s]);
            assets[s] = opening[s] + capitalGains[s] - need[s];
        }
        if (study.funding().serviceCostBearsInterest()) {
            compound(year, capitalGains);
            Arrays.setAll(assets, s -> opening[s] + capitalGains[s] - need[s]);
        }
        Vectors.add(capitalGains, -1, paidInCash);
        for (int s = 0; s < assets.length; s++) {
            forcedSale[s] = Math.max(0, need[s] - paidInCash[s] - cashShare[s] * opening[s]);
        }
        for (int s = 0; s < assets.length; s++) {
            if (assets[s] <= 0) {
                shortfall[s] = Math.abs(assets[s]);
                ruined[s] = assets[s] < 0 ? 1 : ruined[s];
                assets[s] = 0;
            }
        }
    }

    /** Sets the year's whole gain, with each cash flow earning compound interest from the time at which it is paid. */
    private void compound(int year, double[] gains) {
        double[] opening = outcomes.at(Measure.ASSETS, year - 1);
        double[] returns = outcomes.at(Measure.ASSET_RETURN, year);
        double[] need = outcomes.at(Measure.LIQUIDITY_NEED, year);
        double[] pensions = obligations.pensions();
        double[] times = study.plan().payment().times();
        for (int s = 0; s < gains.length; s++) {
            // A swap can lose more than the whole fund, but a cash flow no more than itself.
            double growth = Math.max(0, 1 + returns[s]);
            double toMidYear = Math.sqrt(growth);
            double onPensions = 0;
            for (double time : times) {
                onPensions += (time == 0.5 ? toMidYear : Math.pow(growth, 1 - time)) / times.length;
            }
            gains[s] = returns[s] * opening[s]
                    - (need[s] - pensions[s]) * (toMidYear - 1)
                    - pensions[s] * (onPensions - 1);
        }
    }

    private void omitWhatMeansNothing() {
        outcomes.omitWhereRunOff(Measure.FUNDING_LIABILITY, Measure.FUNDING_RATIO);
        outcomes.omitWhereRunOff(Measure.SOLVENCY_LIABILITY, Measure.SOLVENCY_RATIO);
        outcomes.omitWhereRunOff(Measure.PAYROLL, Measure.EMPLOYER_CONTRIBUTION_RATE);
        for (int year = 1; year <= outcomes.years(); year++) {
            double[] opening = outcomes.at(Measure.ASSETS, year - 1);
            double[] solvencyRatio = outcomes.reported(Measure.SOLVENCY_RATIO, year - 1);
            for (int s = 0; s < scenarios; s++) {
                if (opening[s] <= 0) {
                    outcomes.omit(Measure.ASSET_RETURN, year, s);
                }
                if (opening[s] <= 0 || Double.isNaN(solvencyRatio[s])) {
                    outcomes.omit(Measure.EXCESS_RETURN, year, s);
                }
            }
        }
    }

    /** Records the position on a date, and sets the portfolio and the contributions of the year that follows. */
    private Contributions.Decision close(int year) {
        double[] assets = outcomes.at(Measure.ASSETS, year);
        double[] funding = obligations.get(LiabilityFigure.FUNDING_LIABILITY);
        double[] solvency = obligations.get(LiabilityFigure.SOLVENCY_LIABILITY);
        outcomes.keep(Measure.FUNDING_LIABILITY, year, funding);
        outcomes.keep(Measure.SOLVENCY_LIABILITY, year, solvency);
        outcomes.keep(Measure.TOTAL_LIABILITIES, year, funding);
        Arrays.fill(fundingRatio, 1);
        if (funding[0] > 0) {
            for (int s = 0; s < scenarios; s++) {
                fundingRatio[s] = assets[s] / funding[s];
            }
            outcomes.copy(Measure.FUNDING_RATIO, year, fundingRatio);
        }
        if (solvency[0] > 0) {
            double[] ratios = outcomes.fill(Measure.SOLVENCY_RATIO, year);
            for (int s = 0; s < scenarios; s++) {
                ratios[s] = solvencyRatio(study, assets[s], solvency[s]);
            }
        }
        portfolio.rebalance(year, assets, fundingRatio, obligations);
        portfolio.record(outcomes);
        if (year == 0) {
            outcomes.rateRiskHedged(portfolio.rateRiskHedged(assets, obligations));
        }
        Contributions.Decision decision =
                contributions.decide(new Contributions.Position(year, assets, obligations, portfolio));
        decision.reserveTarget().ifPresent(target -> {
            // Gains feed the reserve until it reaches its target, and losses draw on it before the plan is underfunded.
            double[] reserves = outcomes.fill(Measure.RESERVES, year);
            Arrays.setAll(reserves, s -> Math.max(0, Math.min(assets[s] - funding[s], target[s] * funding[s])));
            outcomes.copy(Measure.RESERVE_TARGET, year, target);
            outcomes.copy(Measure.TOTAL_LIABILITIES, year, funding);
            Vectors.add(outcomes.fill(Measure.TOTAL_LIABILITIES, year), 1, reserves);
        });
        return decision;
    }
}
