package io.congruence.engine.savings.projection;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Rolls a savings book forward under one strategy, one scenario at a time. Each year:
 *
 * <pre>
 * book yield       = (financial income - expenses) / book value invested
 * savers' interest = sum over generations of provision x max(guaranteed rate, profit share x book yield)
 * insurer's result = financial income - expenses - savers' interest
 * </pre>
 *
 * Interest above the guarantees passes through the profit-sharing reserve. The insurer takes its result, or makes a loss
 * good, so that its own funds in the book stay level.
 * Where final gains are shared, the savers' part joins that reserve on the last date, or is paid to the last who leave.
 */
public final class SavingsSheet {
    private final SavingsStudy study;
    private final Timetable terms;
    private final Recorder out;
    private final Provisions contracts;
    private final ProfitSharingReserve reserve;
    private final BookAssets fund;
    private final ByYear cashReturns;
    private final int scenario;

    /** Capital put in beyond losses, and not yet taken back. */
    private double advanced;

    /** Dividends less injections so far, and the guarantees' cost so far, each with interest at the cash rate. */
    private double pastTransfers;

    private double pastGuaranteeCost;

    /** The latest year's book yield, and what each further unit of income would have added to it. */
    private double earned;

    private double yieldPerIncome;

    /** What savers are owed of the gains that are unrealised on the latest date, should the book end there. */
    private double shareOfGains;

    /** Writes one scenario's values into the outcomes, looking each row up only once. */
    private static final class Recorder {
        final Outcomes outcomes;
        final Map<Measure, double[][]> rows = new EnumMap<>(Measure.class);
        int scenario;
        int date;

        Recorder(Outcomes outcomes) {
            this.outcomes = outcomes;
        }

        void put(Measure measure, double value) {
            double[][] byYear = rows.get(measure);
            if (byYear == null) {
                byYear = new double[outcomes.years() + 1][];
                rows.put(measure, byYear);
            }
            if (byYear[date] == null) {
                byYear[date] = outcomes.fill(measure, date);
            }
            byYear[date][scenario] = value;
        }
    }

    private SavingsSheet(Timetable terms, Recorder out, BookAssets fund, ByYear cashReturns) {
        this.terms = terms;
        this.out = out;
        this.fund = fund;
        this.cashReturns = cashReturns;
        study = terms.study;
        scenario = out.scenario;
        contracts = new Provisions(terms);
        reserve = new ProfitSharingReserve(study);
    }

    public static Outcomes project(Timetable terms, Strategy strategy, ByYear marketRates, AssetStates market) {
        SavingsStudy study = terms.study;
        Recorder out = new Recorder(new Outcomes(marketRates.years(), marketRates.scenarios()));
        AssetClass cash =
                study.classes().stream().filter(AssetClass::isCash).findFirst().orElseThrow();
        List<AssetClass> others =
                study.classes().stream().filter(held -> !held.equals(cash)).toList();
        Function<AssetClass, List<SavingsStudy.Holding>> opening = held -> study.opening().holdings().stream()
                .filter(lot -> lot.assetClass().equals(held.name()))
                .toList();
        List<List<SavingsStudy.Holding>> lots = others.stream().map(opening).toList();
        double openingCash = opening.apply(cash).stream()
                .mapToDouble(SavingsStudy.Holding::book)
                .sum();
        ByYear cashReturns = market.assetClass(cash.name()).returns();
        double[] weights = others.stream()
                .mapToDouble(held -> strategy.weights().getOrDefault(held.name(), 0.0))
                .toArray();
        for (int s = 0; s < marketRates.scenarios(); s++) {
            Position[] positions = new Position[others.size()];
            for (int i = 0; i < positions.length; i++) {
                AssetStates.Instrument unit = market.assetClass(others.get(i).name());
                positions[i] = others.get(i).yearsHeldByLot() > 0
                        ? new Position.Bonds(unit, s, lots.get(i))
                        : new Position.Shares(unit, s, lots.get(i));
            }
            out.scenario = s;
            SavingsSheet sheet = new SavingsSheet(
                    terms,
                    out,
                    new BookAssets(
                            positions,
                            cashReturns,
                            s,
                            openingCash,
                            study.opening().capitalisationReserve()),
                    cashReturns);
            double trigger = 0;
            for (int date = 0; date < marketRates.years(); date++) {
                double cover = sheet.close(date);
                if (strategy.glidePath().isPresent()) {
                    GlidePath path = strategy.glidePath().get();
                    double point = path.trigger().next(trigger, date, cover);
                    Arrays.setAll(
                            weights,
                            i -> Objects.requireNonNull(
                                            path.weights().get(others.get(i).name()))
                                    .at(point));
                    trigger = point;
                }
                sheet.advance(date + 1, weights, marketRates.year(date)[s]);
            }
            sheet.close(marketRates.years());
        }
        return out.outcomes;
    }

    private void advance(int date, double[] weights, double marketRate) {
        out.date = date;
        contracts.open(terms.years.get(date - 1), marketRate);
        // When nobody is left to share in the reserve and the unrealised gains, they go to those who are leaving.
        double finalGains = contracts.sharedBase > 0 ? 0 : shareOfGains;
        double bonus = contracts.sharedBase > 0 ? 0 : reserve.exchange(date, 0, Double.MAX_VALUE) + finalGains;
        fund.cash -= contracts.surrenders + contracts.maturities + bonus;
        double rescue = Math.max(0, -fund.market());
        fund.cash += rescue;
        advanced += rescue;
        double invested = fund.market();
        double bookInvested = fund.book() + contracts.premiums / 2;
        fund.trade(weights);
        fund.advance(date, contracts.premiums, study.crediting().gainsRealised());
        if (contracts.base > 0) {
            out.put(
                    Measure.ASSET_RETURN,
                    invested + contracts.premiums > 0
                            ? (fund.market() - invested - contracts.premiums) / (invested + contracts.premiums / 2)
                            : 0);
        }
        double expenses = study.expenses().at(date - 1) * invested;
        fund.cash -= expenses;
        double income = fund.financialIncome - expenses;

        double result = income - share(date, income, bookInvested, marketRate) - finalGains;
        double transfer = transfer(result);
        shareOfGains = study.crediting().finalGains() == SavingsStudy.FinalGains.SHARED && contracts.base > 0
                ? contracts.excessAt(earned + Math.max(0, fund.market() - fund.book()) * yieldPerIncome)
                        - contracts.excessAt(earned)
                : 0;
        double growth = 1 + cashReturns.year(date)[scenario];
        pastTransfers = (pastTransfers - rescue) * growth + transfer;

        out.put(Measure.INCOME, contracts.premiums);
        out.put(Measure.SURRENDERS, contracts.surrenders + (contracts.maturities > 0 ? 0 : bonus));
        out.put(Measure.MATURITIES, contracts.maturities + (contracts.maturities > 0 ? bonus : 0));
        out.put(Measure.OUTGO, contracts.surrenders + contracts.maturities + bonus + expenses);
        out.put(Measure.FINANCIAL_INCOME, income);
        out.put(Measure.ASSET_FLOWS, fund.receipts);
        out.put(Measure.FORCED_SALE, fund.bondsSold);
        out.put(Measure.INSURER_RESULT, result);
        out.put(Measure.CAPITAL_INJECTION, rescue + Math.max(0, -transfer));
        out.put(Measure.DIVIDEND, Math.max(0, transfer));
    }

    /** Credits the year's rates, and returns what the guarantees and the profit share cost. */
    private double share(int date, double income, double bookInvested, double marketRate) {
        pastGuaranteeCost *= 1 + cashReturns.year(date)[scenario];
        if (contracts.base <= 0) {
            fund.cash -= contracts.credit(0);
            return 0;
        }
        // The reserve is the policyholders', so they share in what it earns too.
        double invested = Math.max(contracts.base, bookInvested);
        double withReserve = 1 + reserve.total(date) / contracts.base;
        earned = income / invested * withReserve;
        yieldPerIncome = withReserve / invested;
        double profitShare = contracts.excessAt(earned);
        double cost = contracts.guaranteed + profitShare;
        double sharedYield = earned;
        double credited = 0;
        if (contracts.sharedBase > 0) {
            OptionalDouble spread = study.crediting().targetSpread();
            double wanted = spread.isPresent()
                    ? contracts.excessAt((marketRate + spread.getAsDouble()) * contracts.base / contracts.sharedBase)
                    : Double.MAX_VALUE;
            if (study.crediting().mode() == SavingsStudy.Mode.COVERED) {
                wanted = Math.min(
                        wanted,
                        fund.market()
                                - (income - cost)
                                - (contracts.provision() + contracts.premiums + contracts.guaranteed));
            }
            credited = reserve.exchange(date, profitShare, wanted);
            sharedYield = contracts.yieldFor(credited);
        }
        double guaranteeCost = contracts.shortfallAt(earned);
        pastGuaranteeCost += guaranteeCost;
        fund.cash -= contracts.credit(sharedYield);
        out.put(Measure.SHARED_YIELD, sharedYield);
        out.put(Measure.CREDITED_RATE, (contracts.guaranteed + credited) / contracts.base);
        out.put(Measure.GUARANTEE_COST, guaranteeCost);
        return cost;
    }

    /** Pays the insurer its result and what it has advanced, as far as the cover allows. Negative if it puts capital in. */
    private double transfer(double result) {
        double free = fund.market() - contracts.provision();
        double transfer = Math.min(
                result + advanced,
                study.crediting().mode() == SavingsStudy.Mode.COVERED ? free : Math.max(result, free));
        // Rounding error must not count as a capital injection.
        transfer = Math.abs(transfer) < 1e-12 * contracts.base ? 0 : transfer;
        advanced = Math.max(0, advanced + result - transfer);
        fund.cash -= transfer;
        return transfer;
    }

    /** Records a date's balance sheet, and returns assets over provision; 1 without a provision. */
    private double close(int date) {
        out.date = date;
        double assets = fund.market();
        double provision = contracts.provision();
        double waiting = reserve.total(date) + (date == out.outcomes.years() ? shareOfGains : 0);
        out.put(Measure.ASSETS, assets);
        out.put(Measure.BOOK_ASSETS, fund.book());
        out.put(Measure.PROVISION, provision);
        out.put(Measure.PROFIT_SHARING_RESERVE, waiting);
        out.put(Measure.CAPITALISATION_RESERVE, fund.capitalisationReserve);
        out.put(Measure.TOTAL_LIABILITIES, provision + waiting + fund.capitalisationReserve);
        out.put(Measure.ACCUMULATED_SURPLUS, assets - provision - waiting + pastTransfers);
        out.put(Measure.ACCUMULATED_GUARANTEE_COST, pastGuaranteeCost);
        if (provision <= 0) {
            return 1;
        }
        // A cover that has been restored is exactly 1, whatever the rounding.
        double cover = Math.abs(assets / provision - 1) < 1e-11 ? 1 : assets / provision;
        out.put(Measure.COVER_RATIO, cover);
        return cover;
    }
}
