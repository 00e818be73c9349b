package io.congruence.engine.balance;

import static io.congruence.engine.balance.Measure.Dependence.BENEFITS;
import static io.congruence.engine.balance.Measure.Dependence.SCENARIO;
import static io.congruence.engine.balance.Measure.Dependence.SCENARIO_IN_SAVINGS;
import static io.congruence.engine.balance.Measure.Dependence.STRATEGY;
import static io.congruence.engine.balance.Measure.Scope.BOTH;
import static io.congruence.engine.balance.Measure.Scope.PENSION;
import static io.congruence.engine.balance.Measure.Scope.SAVINGS;
import static io.congruence.engine.balance.Measure.Timing.FLOW;
import static io.congruence.engine.balance.Measure.Timing.STOCK;
import static io.congruence.engine.balance.Measure.Unit.MONEY;
import static io.congruence.engine.balance.Measure.Unit.NUMBER;
import static io.congruence.engine.balance.Measure.Unit.RATE;

import io.congruence.engine.study.Plan;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What is recorded for each strategy, scenario and year. This is a measure's only declaration: reports, the API and the
 * page take their names from it, and tests hold the cube's columns, the study's schema and the projections to it.
 */
public enum Measure {
    // spotless:off
    ASSETS("assets", MONEY, STOCK, BOTH, STRATEGY,
        "Market value. That of a pension fund is never below 0"),
    FUNDING_LIABILITY("funding liability", MONEY, STOCK, PENSION, BENEFITS,
        "Projected unit credit, on the funding basis"),
    SOLVENCY_LIABILITY("solvency liability", MONEY, STOCK, PENSION, BENEFITS,
        "The wind-up value, at the yields of the scenario"),
    TOTAL_LIABILITIES("total liabilities", MONEY, STOCK, BOTH, STRATEGY,
        "funding_liability or provision, and any reserves"),
    INCOME("income", MONEY, FLOW, BOTH, SCENARIO_IN_SAVINGS,
        "Contributions of employer and members, and accounts that entrants bring; or premiums. NULL in year 0"),
    OUTGO("outgo", MONEY, FLOW, BOTH, STRATEGY,
        "Benefits and expenses. NULL in year 0"),
    EMPLOYER_CONTRIBUTION("employer's contribution", MONEY, FLOW, PENSION, STRATEGY,
        "Paid at mid-year. NULL in year 0"),
    PAYROLL("payroll", MONEY, STOCK, PENSION, SCENARIO,
        "Pensionable salaries paid in the year. Year 0 shows the opening payroll, which year 1 pays"),
    FUNDING_RATIO("funding ratio", RATE, STOCK, PENSION, STRATEGY,
        "assets / funding_liability. NULL once that has run off, to a tenth of its peak"),
    SOLVENCY_RATIO("solvency ratio", RATE, STOCK, PENSION, STRATEGY,
        "Assets less wind-up costs, over solvency_liability. NULL once that has run off, to a tenth of its peak"),
    ASSET_RETURN("asset return", RATE, FLOW, BOTH, STRATEGY,
        "On the mix and the swap, before expenses. NULL in year 0 and for an empty pension fund"),
    EXCESS_RETURN("excess return", RATE, FLOW, PENSION, STRATEGY,
        "asset_return less the growth of the solvency liability for past service. NULL where asset_return is, and a year after solvency_ratio is"),
    EMPLOYER_CONTRIBUTION_RATE("employer's contribution rate", RATE, FLOW, PENSION, STRATEGY,
        "employer_contribution / payroll. NULL in year 0 and once the payroll has run off, to a tenth of its peak"),
    SWAP_NOTIONAL("swap notional", MONEY, STOCK, PENSION, STRATEGY,
        "Held for the year that follows"),
    SHORTFALL("shortfall", MONEY, FLOW, PENSION, STRATEGY,
        "What the fund lacked to meet the outgo of the year. NULL in year 0"),
    RUINED("ruin", RATE, STOCK, PENSION, STRATEGY,
        "1 from the first year with a shortfall, else 0"),
    RETIREMENT_PENSIONS("retirement pensions", MONEY, FLOW, PENSION, BENEFITS,
        "Paid to retired members. NULL in year 0 and in a plan without them"),
    DISABILITY_PENSIONS("disability pensions", MONEY, FLOW, PENSION, BENEFITS,
        "Paid to disabled members. NULL in year 0 and in a plan without them"),
    SURVIVOR_PENSIONS("survivor pensions", MONEY, FLOW, PENSION, BENEFITS,
        "Paid to spouses, and to heirs in a guaranteed period. NULL in year 0 and in a plan without them"),
    ORPHAN_PENSIONS("orphan pensions", MONEY, FLOW, PENSION, BENEFITS,
        "Paid to children. NULL in year 0 and in a plan without them"),
    LUMP_SUMS("lump sums", MONEY, FLOW, PENSION, BENEFITS,
        "Paid on retirement, resignation and death. NULL in year 0 and in a plan without them"),
    RESERVES("reserves", MONEY, STOCK, PENSION, STRATEGY,
        "The surplus, up to reserve_target: the Swiss fluctuation reserve or the Quebec stabilisation provision. NULL under other policies"),
    RESERVE_TARGET("reserve target", RATE, STOCK, PENSION, STRATEGY,
        "A share of funding_liability. NULL where reserves is"),
    RECOVERY_CONTRIBUTION("recovery contribution", MONEY, FLOW, PENSION, STRATEGY,
        "Of employer and members together. NULL in year 0 and unless funding is Swiss"),
    INDEXATION_GRANTED("indexation granted", RATE, FLOW, PENSION, BENEFITS,
        "The increase at the end of the year, weighted by the pensions paid in it. NULL in a year without pensions"),
    INDEXATION_ARREARS("indexation arrears", RATE, FLOW, PENSION, STRATEGY,
        "By how much those pensions would be higher had they always been indexed in full. NULL unless indexation is conditional"),
    CREDITED_INTEREST("credited interest", RATE, FLOW, PENSION, BENEFITS,
        "On the accounts held at the start of the year. NULL without accounts"),
    INVESTMENT_INCOME("investment income", MONEY, FLOW, PENSION, STRATEGY,
        "Interest, coupons, dividends and rents on the assets held at the start of the year. NULL in year 0"),
    CAPITAL_GAINS("capital gains", MONEY, FLOW, PENSION, STRATEGY,
        "The rest of what the assets and the swap earned. NULL in year 0"),
    LIQUIDITY_NEED("liquidity need", MONEY, FLOW, PENSION, STRATEGY,
        "outgo less income, negative for a net inflow. NULL in year 0"),
    FORCED_SALE("forced sale", MONEY, FLOW, BOTH, STRATEGY,
        "The part of liquidity_need that cash and investment_income do not cover; in a savings book, the bonds sold. NULL in year 0"),
    GLIDE_STAGE("glide stage", NUMBER, STOCK, PENSION, STRATEGY,
        "0 at the first mix of a glide path, 1 at the second, and so on, for the year that follows. NULL for a fixed mix"),
    BOOK_ASSETS("assets at book value", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: the assets at book value"),
    PROVISION("provision", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: the mathematical provision, which is premiums with their interest"),
    PROFIT_SHARING_RESERVE("profit-sharing reserve", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: profits that wait to be credited"),
    CAPITALISATION_RESERVE("capitalisation reserve", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: gains on bonds sold, less losses"),
    COVER_RATIO("cover of the provision", RATE, STOCK, SAVINGS, STRATEGY,
        "Savings only: assets / provision. NULL once that has run off, to a tenth of its peak"),
    SURRENDERS("surrenders", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: paid in the year, with interest"),
    MATURITIES("maturities", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: paid in the year, with interest and any final bonus"),
    FINANCIAL_INCOME("financial income", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: interest, coupons, dividends and realised gains, less expenses"),
    ASSET_FLOWS("asset flows", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: interest, coupons, dividends and redemptions"),
    SHARED_YIELD("shared yield", RATE, FLOW, SAVINGS, STRATEGY,
        "Savings only: each generation is credited its profit share of this, or its guarantee if that is more. NULL once the provision has run off"),
    CREDITED_RATE("credited rate", RATE, FLOW, SAVINGS, STRATEGY,
        "Savings only: the mean over the generations, weighted by what earns it. NULL once the provision has run off"),
    GUARANTEE_COST("guarantee cost", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: what the guarantees add to the profit shares of the year"),
    ACCUMULATED_GUARANTEE_COST("accumulated guarantee cost", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: guarantee_cost so far, with interest at the cash rate"),
    INSURER_RESULT("insurer's result", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: financial_income less guarantees and profit shares"),
    CAPITAL_INJECTION("capital injection", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: put in by the insurer in the year"),
    DIVIDEND("dividend", MONEY, FLOW, SAVINGS, STRATEGY,
        "Savings only: taken out by the insurer in the year"),
    ACCUMULATED_SURPLUS("accumulated surplus", MONEY, STOCK, SAVINGS, STRATEGY,
        "Savings only: assets less provision and profit_sharing_reserve, plus dividends less injections with interest at the cash rate"),
    DEFICIT("deficit", MONEY, STOCK, PENSION, STRATEGY,
            "solvency_liability and wind-up costs less assets, or funding_liability less assets if the study says so. Negative for a surplus"),
    ECONOMIC_COST("economic cost", MONEY, STOCK, PENSION, STRATEGY,
            "employer_contribution and shortfall so far, plus deficit, discounted to the valuation date on the cash account of the scenario");
    // spotless:on

    /** What a measure counts. A rate is a decimal, so 1 is 100%. */
    public enum Unit {
        MONEY,
        RATE,
        NUMBER
    }

    /** The moment or period to which the value of year t refers. */
    public enum Timing {
        /** The date t years after the valuation date, so there is a value in year 0. */
        STOCK,
        /** The twelve months that end on that date, so there is none in year 0. */
        FLOW
    }

    /** The kinds of study that have a measure. */
    public enum Scope {
        PENSION,
        SAVINGS,
        BOTH
    }

    /** What decides a measure's value. One that no strategy changes is summarised once for all of them. */
    public enum Dependence {
        /** The scenario alone. */
        SCENARIO,
        /** The scenario alone in a savings book; the strategy too in a pension plan. */
        SCENARIO_IN_SAVINGS,
        /** The benefits, which depend on the strategy only if they are conditional. */
        BENEFITS,
        STRATEGY
    }

    private final String label;
    private final Unit unit;
    private final Timing timing;
    private final Scope scope;
    private final Dependence dependence;
    private final String comment;

    Measure(String label, Unit unit, Timing timing, Scope scope, Dependence dependence, String comment) {
        this.label = label;
        this.unit = unit;
        this.timing = timing;
        this.scope = scope;
        this.dependence = dependence;
        this.comment = comment;
    }

    /** The measures of a pension study or of a savings study, in a new set. */
    public static Set<Measure> of(Scope kind) {
        Set<Measure> measures = EnumSet.allOf(Measure.class);
        measures.removeIf(measure -> measure.scope != kind && measure.scope != BOTH);
        return measures;
    }

    /** The measure's name in the cube, the API and a study's objective. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What reports call it, in lower case. */
    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public Timing timing() {
        return timing;
    }

    public Dependence dependence() {
        return dependence;
    }

    /** Its definition, as the comment of its column in {@code alm.outcomes}. */
    public String comment() {
        return comment;
    }

    /**
     * Whether a year's statistics are taken over the scenarios that have the measure. A return is, since a fund that is empty in
     * one scenario still earns in the others. Any other measure has statistics only in years in which every scenario has it.
     */
    public boolean allowsAbsentScenarios() {
        return this == ASSET_RETURN || this == EXCESS_RETURN;
    }

    /** Whether no strategy can change the measure in this pension plan. */
    public boolean isTheSameForEveryStrategy(Plan plan) {
        return switch (dependence) {
            case SCENARIO -> true;
            case BENEFITS -> !plan.feedsBack();
            case SCENARIO_IN_SAVINGS, STRATEGY -> false;
        };
    }
}
