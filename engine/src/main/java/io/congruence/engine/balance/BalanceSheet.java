package io.congruence.engine.balance;

import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.function.Function;

/** Rolls one strategy's balance sheet forward through a batch of scenarios. */
public final class BalanceSheet {
    private final Study study;
    private final Strategy strategy;
    private final LiabilityStates liabilities;
    private final AssetStates market;
    private final Contributions contributions;
    private final int scenarios;
    private final Outcomes outcomes;

    private BalanceSheet(Study study, Strategy strategy, LiabilityStates liabilities, AssetStates market) {
        this.study = study;
        this.strategy = strategy;
        this.liabilities = liabilities;
        this.market = market;
        contributions = Contributions.of(study, strategy, liabilities);
        scenarios = liabilities.scenarios();
        outcomes = new Outcomes(liabilities.years(), scenarios);
    }

    /**
     * Projects a strategy.
     *
     * @param firstScenario the number of the batch's first scenario, for messages
     * @throws ArithmeticException if any result is NaN or infinite
     */
    public static Outcomes project(
            Study study, Strategy strategy, LiabilityStates liabilities, AssetStates market, int firstScenario) {
        BalanceSheet sheet = new BalanceSheet(study, strategy, liabilities, market);
        sheet.open();
        for (int year = 1; year <= liabilities.years(); year++) {
            sheet.advance(year);
        }
        sheet.outcomes.requireFinite(strategy.id(), firstScenario);
        return sheet.outcomes;
    }

    /** The share of the solvency liability that the assets cover after the costs of winding up. */
    public static double solvencyRatio(Study study, double assets, double solvencyLiability) {
        return assets / solvencyLiability - study.assumptions().solvency().windUpCost();
    }

    private void open() {
        double[] funding = liabilities.at(Series.FUNDING_LIABILITY, 0);
        Arrays.setAll(
                outcomes.fill(Measure.ASSETS, 0), s -> study.assets().opening().value(funding[s]));
        outcomes.copy(Measure.PAYROLL, 0, liabilities.at(Series.SALARIES, 0));
        Arrays.fill(outcomes.fill(Measure.RUINED, 0), 0);
        close(0);
    }

    private void advance(int year) {
        double[] opening = outcomes.at(Measure.ASSETS, year - 1);
        double[] payroll = liabilities.at(Series.SALARIES, year - 1);
        double[] benefits = liabilities.at(Series.BENEFITS, year);
        double[] employer = outcomes.fill(Measure.EMPLOYER_CONTRIBUTION, year);
        contributions.employerPays(year - 1, opening, employer);
        double[] returns = earn(year, opening);

        double[] income = outcomes.fill(Measure.INCOME, year);
        double[] outgo = outcomes.fill(Measure.OUTGO, year);
        double[] assets = outcomes.fill(Measure.ASSETS, year);
        double[] shortfall = outcomes.fill(Measure.SHORTFALL, year);
        double[] ruined = outcomes.fill(Measure.RUINED, year);
        double[] ruinedBefore = outcomes.at(Measure.RUINED, year - 1);
        for (int s = 0; s < scenarios; s++) {
            income[s] = employer[s] + study.plan().memberContribution() * payroll[s];
            outgo[s] = benefits[s] + study.assets().expenses() * opening[s];
            double balance = opening[s] * (1 + returns[s]) + (income[s] - outgo[s]) * (1 + returns[s] / 2);
            assets[s] = Math.max(0, balance);
            shortfall[s] = Math.max(0, -balance);
            ruined[s] = balance < 0 ? 1 : ruinedBefore[s];
        }
        outcomes.copy(Measure.PAYROLL, year, payroll);
        if (payroll[0] > 0) {
            divide(employer, payroll, outcomes.fill(Measure.EMPLOYER_CONTRIBUTION_RATE, year));
        }
        if (liabilities.at(Series.SOLVENCY_LIABILITY, year - 1)[0] > 0) {
            double[] owed = liabilities.at(Series.LIABILITY_RETURN, year);
            double[] excess = outcomes.fill(Measure.EXCESS_RETURN, year);
            for (int s = 0; s < scenarios; s++) {
                excess[s] = returns[s] - owed[s];
            }
        }
        close(year);
    }

    /** The year's return on the mix and the swap. An empty fund earns nothing. */
    private double[] earn(int year, double[] opening) {
        double[] returns = outcomes.fill(Measure.ASSET_RETURN, year);
        addMix(returns, instrument -> instrument.returns().year(year));
        double[] notional = outcomes.at(Measure.SWAP_NOTIONAL, year - 1);
        double[] swap =
                market.swap().map(instrument -> instrument.returns().year(year)).orElseGet(() -> new double[scenarios]);
        for (int s = 0; s < scenarios; s++) {
            returns[s] = opening[s] > 0 ? returns[s] + notional[s] / opening[s] * swap[s] : 0;
        }
        return returns;
    }

    /** Records the position on a date and sets the hedge for the year that follows. */
    private void close(int year) {
        double[] assets = outcomes.at(Measure.ASSETS, year);
        double[] funding = liabilities.at(Series.FUNDING_LIABILITY, year);
        double[] solvency = liabilities.at(Series.SOLVENCY_LIABILITY, year);
        outcomes.copy(Measure.FUNDING_LIABILITY, year, funding);
        outcomes.copy(Measure.SOLVENCY_LIABILITY, year, solvency);
        outcomes.copy(Measure.TOTAL_LIABILITIES, year, funding);
        if (funding[0] > 0) {
            divide(assets, funding, outcomes.fill(Measure.FUNDING_RATIO, year));
        }
        if (solvency[0] > 0) {
            double[] ratio = outcomes.fill(Measure.SOLVENCY_RATIO, year);
            for (int s = 0; s < scenarios; s++) {
                ratio[s] = solvencyRatio(study, assets[s], solvency[s]);
            }
        }
        double[] notional = outcomes.fill(Measure.SWAP_NOTIONAL, year);
        if (strategy.hedgeRatio() > 0) {
            hedge(year, assets, solvency, notional);
        }
    }

    private void hedge(int year, double[] assets, double[] solvency, double[] notional) {
        double limit = study.assets()
                .swap()
                .orElseThrow(() -> new IllegalArgumentException("a hedge needs a swap"))
                .maxNotional();
        double[] swapDuration = market.swap().orElseThrow().durations().year(year);
        double[] liabilityDuration = liabilities.at(Series.SOLVENCY_DURATION, year);
        double[] assetDuration = new double[scenarios];
        addMix(assetDuration, instrument -> instrument.durations().year(year));
        for (int s = 0; s < scenarios; s++) {
            double gap = strategy.hedgeRatio() * solvency[s] * liabilityDuration[s] - assets[s] * assetDuration[s];
            notional[s] = Math.min(limit * assets[s], Math.max(0, gap / swapDuration[s]));
        }
    }

    private void addMix(double[] sum, Function<AssetStates.Instrument, double[]> quantity) {
        strategy.weights().forEach((name, boxed) -> {
            double weight = boxed;
            double[] values = quantity.apply(market.assetClass(name));
            for (int s = 0; s < scenarios; s++) {
                sum[s] += weight * values[s];
            }
        });
    }

    private static void divide(double[] numerator, double[] denominator, double[] ratio) {
        for (int s = 0; s < ratio.length; s++) {
            ratio[s] = numerator[s] / denominator[s];
        }
    }
}
