-- Every table is partitioned by run, so that removing a run is instant. A repeated insert carries the same rows;
-- ReplacingMergeTree drops them when it merges, and the views' FINAL hides them until then. Merges wait,
-- because merging a short run's parts at once would take the processor from its summary.
CREATE DATABASE IF NOT EXISTS alm;
CREATE DATABASE IF NOT EXISTS alm_work;

CREATE TABLE IF NOT EXISTS alm_work.halves (
    run_id UUID,
    batch UInt32,
    side String,
    message String CODEC(NONE),
    parked_at DateTime DEFAULT now()
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, batch, side)
TTL parked_at + INTERVAL 30 DAY SETTINGS index_granularity = 1, min_parts_to_merge_at_once = 32, auto_statistics_types = '';

CREATE TABLE IF NOT EXISTS alm_work.batches (
    run_id UUID,
    batch UInt32,
    done_at DateTime DEFAULT now()
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, batch)
TTL done_at + INTERVAL 30 DAY SETTINGS min_parts_to_merge_at_once = 32, auto_statistics_types = '';

-- A column that is all NULL costs an insert nearly as much as a full one, so each kind of study has its own table.
-- A block is written as one file: with two for each column, an insert takes half as long again.
CREATE TABLE IF NOT EXISTS alm_store.pension_outcomes (
    run_id UUID, strategy UInt32, scenario UInt32, year UInt32,
    assets Nullable(Float64), funding_liability Nullable(Float64), solvency_liability Nullable(Float64),
    total_liabilities Nullable(Float64), income Nullable(Float64), outgo Nullable(Float64),
    employer_contribution Nullable(Float64), payroll Nullable(Float64), funding_ratio Nullable(Float64),
    solvency_ratio Nullable(Float64), asset_return Nullable(Float64), excess_return Nullable(Float64),
    employer_contribution_rate Nullable(Float64), swap_notional Nullable(Float64), shortfall Nullable(Float64),
    ruined Nullable(Float64), retirement_pensions Nullable(Float64), disability_pensions Nullable(Float64),
    survivor_pensions Nullable(Float64), orphan_pensions Nullable(Float64), lump_sums Nullable(Float64),
    reserves Nullable(Float64), reserve_target Nullable(Float64), recovery_contribution Nullable(Float64),
    indexation_granted Nullable(Float64), indexation_arrears Nullable(Float64), credited_interest Nullable(Float64),
    investment_income Nullable(Float64), capital_gains Nullable(Float64), liquidity_need Nullable(Float64),
    forced_sale Nullable(Float64), glide_stage Nullable(Float64)
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, strategy, year, scenario)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, min_bytes_for_wide_part = 134217728,
    auto_statistics_types = '', ratio_of_defaults_for_sparse_serialization = 1;

CREATE TABLE IF NOT EXISTS alm_store.savings_outcomes (
    run_id UUID, strategy UInt32, scenario UInt32, year UInt32,
    assets Nullable(Float64), total_liabilities Nullable(Float64), income Nullable(Float64), outgo Nullable(Float64),
    asset_return Nullable(Float64), forced_sale Nullable(Float64), book_assets Nullable(Float64),
    provision Nullable(Float64), profit_sharing_reserve Nullable(Float64), capitalisation_reserve Nullable(Float64),
    cover_ratio Nullable(Float64), surrenders Nullable(Float64), maturities Nullable(Float64),
    financial_income Nullable(Float64), asset_flows Nullable(Float64), shared_yield Nullable(Float64),
    credited_rate Nullable(Float64), guarantee_cost Nullable(Float64), accumulated_guarantee_cost Nullable(Float64),
    insurer_result Nullable(Float64), capital_injection Nullable(Float64), dividend Nullable(Float64),
    accumulated_surplus Nullable(Float64)
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, strategy, year, scenario)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, min_bytes_for_wide_part = 134217728,
    auto_statistics_types = '', ratio_of_defaults_for_sparse_serialization = 1;

CREATE VIEW IF NOT EXISTS alm.outcomes (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    year UInt32 COMMENT 'Years since the valuation date. Stocks are those of this date; flows and returns cover the year that ends on it',
    assets Nullable(Float64) COMMENT 'Market value. That of a pension fund is never below 0',
    funding_liability Nullable(Float64) COMMENT 'Projected unit credit, on the funding basis',
    solvency_liability Nullable(Float64) COMMENT 'The wind-up value, at the yields of the scenario',
    total_liabilities Nullable(Float64) COMMENT 'funding_liability or provision, and any reserves',
    income Nullable(Float64) COMMENT 'Contributions of employer and members, and accounts that entrants bring; or premiums. NULL in year 0',
    outgo Nullable(Float64) COMMENT 'Benefits and expenses. NULL in year 0',
    employer_contribution Nullable(Float64) COMMENT 'Paid at mid-year. NULL in year 0',
    payroll Nullable(Float64) COMMENT 'Pensionable salaries paid in the year. Year 0 shows the opening payroll, which year 1 pays',
    funding_ratio Nullable(Float64) COMMENT 'assets / funding_liability. NULL without a liability',
    solvency_ratio Nullable(Float64) COMMENT 'Assets less wind-up costs, over solvency_liability. NULL without a liability',
    asset_return Nullable(Float64) COMMENT 'On the mix and the swap, before expenses; 0 for an empty fund. NULL in year 0',
    excess_return Nullable(Float64) COMMENT 'asset_return less the return on the promises already accrued. NULL in year 0',
    employer_contribution_rate Nullable(Float64) COMMENT 'employer_contribution / payroll. NULL in year 0 and without a payroll',
    swap_notional Nullable(Float64) COMMENT 'Held for the year that follows',
    shortfall Nullable(Float64) COMMENT 'What the fund lacked to meet the outgo of the year. NULL in year 0',
    ruined Nullable(Float64) COMMENT '1 from the first year with a shortfall, else 0',
    retirement_pensions Nullable(Float64) COMMENT 'Paid to retired members. NULL in year 0 and in a plan without them',
    disability_pensions Nullable(Float64) COMMENT 'Paid to disabled members. NULL in year 0 and in a plan without them',
    survivor_pensions Nullable(Float64) COMMENT 'Paid to spouses, and to heirs in a guaranteed period. NULL in year 0 and in a plan without them',
    orphan_pensions Nullable(Float64) COMMENT 'Paid to children. NULL in year 0 and in a plan without them',
    lump_sums Nullable(Float64) COMMENT 'Paid on retirement, resignation and death. NULL in year 0 and in a plan without them',
    reserves Nullable(Float64) COMMENT 'The surplus, up to reserve_target: the Swiss fluctuation reserve or the Quebec stabilisation provision. NULL under other policies',
    reserve_target Nullable(Float64) COMMENT 'A share of funding_liability. NULL where reserves is',
    recovery_contribution Nullable(Float64) COMMENT 'Of employer and members together. NULL in year 0 and unless funding is Swiss',
    indexation_granted Nullable(Float64) COMMENT 'The increase at the end of the year, weighted by the pensions paid in it. NULL in a year without pensions',
    indexation_arrears Nullable(Float64) COMMENT 'By how much those pensions would be higher had they always been indexed in full. NULL unless indexation is conditional',
    credited_interest Nullable(Float64) COMMENT 'On the accounts held at the start of the year. NULL without accounts',
    investment_income Nullable(Float64) COMMENT 'Interest, coupons, dividends and rents on the assets held at the start of the year. NULL in year 0',
    capital_gains Nullable(Float64) COMMENT 'The rest of what the assets and the swap earned. NULL in year 0',
    liquidity_need Nullable(Float64) COMMENT 'outgo less income, negative for a net inflow. NULL in year 0',
    forced_sale Nullable(Float64) COMMENT 'The part of liquidity_need that cash and investment_income do not cover; in a savings book, the bonds sold. NULL in year 0',
    glide_stage Nullable(Float64) COMMENT '0 at the first mix of a glide path, 1 at the second, and so on, for the year that follows. NULL for a fixed mix',
    book_assets Nullable(Float64) COMMENT 'Savings only: the assets at book value',
    provision Nullable(Float64) COMMENT 'Savings only: the mathematical provision, which is premiums with their interest',
    profit_sharing_reserve Nullable(Float64) COMMENT 'Savings only: profits that wait to be credited',
    capitalisation_reserve Nullable(Float64) COMMENT 'Savings only: gains on bonds sold, less losses',
    cover_ratio Nullable(Float64) COMMENT 'Savings only: assets / provision. NULL without a provision',
    surrenders Nullable(Float64) COMMENT 'Savings only: paid in the year, with interest',
    maturities Nullable(Float64) COMMENT 'Savings only: paid in the year, with interest and any final bonus',
    financial_income Nullable(Float64) COMMENT 'Savings only: interest, coupons, dividends and realised gains, less expenses',
    asset_flows Nullable(Float64) COMMENT 'Savings only: interest, coupons, dividends and redemptions',
    shared_yield Nullable(Float64) COMMENT 'Savings only: each generation is credited its profit share of this, or its guarantee if that is more',
    credited_rate Nullable(Float64) COMMENT 'Savings only: the mean over the generations, weighted by what earns it',
    guarantee_cost Nullable(Float64) COMMENT 'Savings only: what the guarantees add to the profit shares of the year',
    accumulated_guarantee_cost Nullable(Float64) COMMENT 'Savings only: guarantee_cost so far, with interest at the cash rate',
    insurer_result Nullable(Float64) COMMENT 'Savings only: financial_income less guarantees and profit shares',
    capital_injection Nullable(Float64) COMMENT 'Savings only: put in by the insurer in the year',
    dividend Nullable(Float64) COMMENT 'Savings only: taken out by the insurer in the year',
    accumulated_surplus Nullable(Float64) COMMENT 'Savings only: assets less provision and profit_sharing_reserve, plus dividends less injections with interest at the cash rate'
) AS SELECT *,
    NULL AS book_assets, NULL AS provision, NULL AS profit_sharing_reserve, NULL AS capitalisation_reserve,
    NULL AS cover_ratio, NULL AS surrenders, NULL AS maturities, NULL AS financial_income, NULL AS asset_flows,
    NULL AS shared_yield, NULL AS credited_rate, NULL AS guarantee_cost, NULL AS accumulated_guarantee_cost,
    NULL AS insurer_result, NULL AS capital_injection, NULL AS dividend, NULL AS accumulated_surplus
FROM alm_store.pension_outcomes FINAL
UNION ALL SELECT run_id, strategy, scenario, year,
    assets, NULL, NULL, total_liabilities, income, outgo, NULL, NULL, NULL, NULL, asset_return, NULL, NULL, NULL, NULL,
    NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, forced_sale, NULL,
    book_assets, provision, profit_sharing_reserve, capitalisation_reserve, cover_ratio, surrenders, maturities,
    financial_income, asset_flows, shared_yield, credited_rate, guarantee_cost, accumulated_guarantee_cost,
    insurer_result, capital_injection, dividend, accumulated_surplus
FROM alm_store.savings_outcomes FINAL
COMMENT 'The balance sheet of each strategy, scenario and year. What the kind of study does not have is NULL';

CREATE TABLE IF NOT EXISTS alm_store.liabilities (
    run_id UUID,
    scenario UInt32,
    year UInt32,
    funding_liability Nullable(Float64), funding_duration Nullable(Float64), solvency_liability Nullable(Float64),
    solvency_duration Nullable(Float64), benefits Nullable(Float64), liability_return Nullable(Float64),
    solvency_rate Nullable(Float64), service_cost Nullable(Float64), salaries Nullable(Float64),
    payroll Nullable(Float64), member_contributions Nullable(Float64), transfers_in Nullable(Float64),
    actives Nullable(Float64), deferred_members Nullable(Float64), pensioners Nullable(Float64),
    disabled_members Nullable(Float64), survivors Nullable(Float64), orphans Nullable(Float64),
    entrants Nullable(Float64), deaths Nullable(Float64), departures Nullable(Float64),
    mortality_multiplier Nullable(Float64), price_index Nullable(Float64), wage_index Nullable(Float64),
    market_rate Nullable(Float64)
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, year, scenario)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.liabilities (
    run_id UUID COMMENT 'The run',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    year UInt32 COMMENT 'Years since the valuation date. Stocks are those of this date; flows and returns cover the year that ends on it',
    funding_liability Nullable(Float64) COMMENT 'On the funding basis. NULL where benefits depend on the strategy',
    funding_duration Nullable(Float64) COMMENT 'Macaulay duration in years. NULL where benefits depend on the strategy',
    solvency_liability Nullable(Float64) COMMENT 'The wind-up value, at the yields of the scenario. NULL where benefits depend on the strategy',
    solvency_duration Nullable(Float64) COMMENT 'Macaulay duration in years, with assumed indexation held fixed. NULL where benefits depend on the strategy',
    benefits Nullable(Float64) COMMENT 'Pensions and lump sums. NULL where benefits depend on the strategy, and in year 0',
    liability_return Nullable(Float64) COMMENT 'The return on the solvency value of the promises held a year before. NULL where benefits depend on the strategy, and in year 0',
    solvency_rate Nullable(Float64) COMMENT 'The annual effective yield of the solvency basis, with its spread',
    service_cost Nullable(Float64) COMMENT 'The value of what actives accrue in the year that follows, and of its claims on salary-based cover',
    salaries Nullable(Float64) COMMENT 'Salaries for the year that follows',
    payroll Nullable(Float64) COMMENT 'Pensionable salaries for the year that follows',
    member_contributions Nullable(Float64) COMMENT 'Ordinary contributions of members in the year that follows',
    transfers_in Nullable(Float64) COMMENT 'Accounts that entrants bring. NULL in year 0',
    actives Nullable(Float64) COMMENT 'Expected number of people at work',
    deferred_members Nullable(Float64) COMMENT 'Expected number of people with a deferred pension',
    pensioners Nullable(Float64) COMMENT 'Expected number of retired members',
    disabled_members Nullable(Float64) COMMENT 'Expected number of people with a disability pension',
    survivors Nullable(Float64) COMMENT 'Expected number of widows and widowers',
    orphans Nullable(Float64) COMMENT 'Expected number of children with a pension',
    entrants Nullable(Float64) COMMENT 'Expected number of people hired. NULL in year 0',
    deaths Nullable(Float64) COMMENT 'Expected deaths of actives, deferred members, pensioners and disabled members. NULL in year 0',
    departures Nullable(Float64) COMMENT 'Expected number who leave the plan alive, with cash or with nothing. NULL in year 0',
    mortality_multiplier Nullable(Float64) COMMENT 'On every rate of death: 1 without a longevity shock',
    price_index Nullable(Float64) COMMENT 'Consumer prices, 1 in year 0',
    wage_index Nullable(Float64) COMMENT 'General wages, 1 in year 0',
    market_rate Nullable(Float64) COMMENT 'The annual effective yield that savers compare with their credited rate. The only figure here of a savings run'
) AS SELECT * FROM alm_store.liabilities FINAL
COMMENT 'What does not depend on the strategy, for each scenario and year';

CREATE TABLE IF NOT EXISTS alm_store.strategies (
    run_id UUID,
    strategy UInt32,
    weights Map(String, Float64),
    hedge_ratio Float64,
    contribution_rate Nullable(Float64),
    efficient Bool,
    least_risky Bool,
    glide_path String, limit_breaches Map(String, Float64)
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, strategy)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.strategies (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    weights Map(String, Float64) COMMENT 'The mix, by asset class; the first stage of a glide path',
    hedge_ratio Float64 COMMENT 'The share of the dollar duration of the solvency liability that swaps bring the assets up to',
    contribution_rate Nullable(Float64) COMMENT 'The share of payroll that the employer pays. NULL unless funding is fixed-rate or Swiss',
    efficient Bool COMMENT 'Whether its mean excess return is above that of every less risky strategy with the same contribution rate. For savings, its mean final surplus',
    least_risky Bool COMMENT 'Whether it is the least risky hedge of its mix and contribution rate',
    glide_path String COMMENT 'Its name; empty for a fixed mix',
    limit_breaches Map(String, Float64) COMMENT 'For each investment limit that is exceeded, as law/limit, the greatest share held'
) AS SELECT * FROM alm_store.strategies FINAL
COMMENT 'The strategies of each completed run';

CREATE TABLE IF NOT EXISTS alm_store.summaries (
    run_id UUID,
    strategy UInt32,
    year UInt32,
    measure LowCardinality(String),
    mean Float64,
    deviation Float64,
    minimum Float64,
    p5 Float64,
    p10 Float64,
    p25 Float64,
    p50 Float64,
    p75 Float64,
    p90 Float64,
    p95 Float64,
    maximum Float64,
    cvar95 Float64,
    probability_positive Float64,
    probability_above_100 Float64,
    probability_below_100 Float64
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, strategy, measure, year)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.summaries (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    year UInt32 COMMENT 'Years since the valuation date. Stocks are those of this date; flows and returns cover the year that ends on it',
    measure LowCardinality(String) COMMENT 'A column of alm.outcomes',
    mean Float64 COMMENT 'The mean',
    deviation Float64 COMMENT 'The standard deviation, with n as divisor',
    minimum Float64 COMMENT 'The least value',
    p5 Float64 COMMENT 'The 5th percentile, as PERCENTILE.INC gives it',
    p10 Float64 COMMENT 'The 10th percentile, as PERCENTILE.INC gives it',
    p25 Float64 COMMENT 'The 25th percentile, as PERCENTILE.INC gives it',
    p50 Float64 COMMENT 'The 50th percentile, as PERCENTILE.INC gives it',
    p75 Float64 COMMENT 'The 75th percentile, as PERCENTILE.INC gives it',
    p90 Float64 COMMENT 'The 90th percentile, as PERCENTILE.INC gives it',
    p95 Float64 COMMENT 'The 95th percentile, as PERCENTILE.INC gives it',
    maximum Float64 COMMENT 'The greatest value',
    cvar95 Float64 COMMENT 'The mean of the values at or below p5',
    probability_positive Float64 COMMENT 'The share of scenarios above 0',
    probability_above_100 Float64 COMMENT 'The share of scenarios above 1, which is 100%',
    probability_below_100 Float64 COMMENT 'The share of scenarios below 1'
) AS SELECT * FROM alm_store.summaries FINAL
COMMENT 'Statistics across scenarios, by strategy, year and measure. In a deterministic run, the central path alone';

CREATE TABLE IF NOT EXISTS alm_store.averages (
    run_id UUID,
    strategy UInt32,
    measure LowCardinality(String),
    mean Float64,
    deviation Float64,
    minimum Float64,
    p5 Float64,
    p10 Float64,
    p25 Float64,
    p50 Float64,
    p75 Float64,
    p90 Float64,
    p95 Float64,
    maximum Float64,
    cvar95 Float64,
    probability_positive Float64,
    probability_above_100 Float64,
    probability_below_100 Float64
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, strategy, measure)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.averages (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    measure LowCardinality(String) COMMENT 'A column of alm.outcomes',
    mean Float64 COMMENT 'The mean',
    deviation Float64 COMMENT 'The standard deviation, with n as divisor',
    minimum Float64 COMMENT 'The least value',
    p5 Float64 COMMENT 'The 5th percentile, as PERCENTILE.INC gives it',
    p10 Float64 COMMENT 'The 10th percentile, as PERCENTILE.INC gives it',
    p25 Float64 COMMENT 'The 25th percentile, as PERCENTILE.INC gives it',
    p50 Float64 COMMENT 'The 50th percentile, as PERCENTILE.INC gives it',
    p75 Float64 COMMENT 'The 75th percentile, as PERCENTILE.INC gives it',
    p90 Float64 COMMENT 'The 90th percentile, as PERCENTILE.INC gives it',
    p95 Float64 COMMENT 'The 95th percentile, as PERCENTILE.INC gives it',
    maximum Float64 COMMENT 'The greatest value',
    cvar95 Float64 COMMENT 'The mean of the values at or below p5',
    probability_positive Float64 COMMENT 'The share of scenarios above 0',
    probability_above_100 Float64 COMMENT 'The share of scenarios above 1, which is 100%',
    probability_below_100 Float64 COMMENT 'The share of scenarios below 1'
) AS SELECT * FROM alm_store.averages FINAL
COMMENT 'The statistics of alm.summaries, each averaged over the years from 1';

CREATE TABLE IF NOT EXISTS alm_store.paths (
    run_id UUID, scenario UInt32, name String
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, scenario)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.paths (
    run_id UUID COMMENT 'The run',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    name String COMMENT 'central, or the name of a what-if'
) AS SELECT * FROM alm_store.paths FINAL
COMMENT 'The scenarios of each completed deterministic run';

CREATE TABLE IF NOT EXISTS alm_store.scenarios (
    run_id UUID, scenario UInt32, year UInt32, month UInt32,
    short_rate Float64, price_index Float64, wage_index Float64,
    indices Map(String, Float64), zero_yields Map(String, Float64), regime Nullable(Float64), deflator Nullable(Float64)
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, year, month, scenario)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.scenarios (
    set_id UUID COMMENT 'The published set, or the run',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    year UInt32 COMMENT 'Whole years since the valuation date',
    month UInt32 COMMENT 'Further months, from 0 to 11. Always 0 in a run and in a yearly set',
    short_rate Float64 COMMENT 'Continuously compounded',
    price_index Float64 COMMENT 'Consumer prices, 1 on the valuation date',
    wage_index Float64 COMMENT 'General wages, 1 on the valuation date',
    indices Map(String, Float64) COMMENT 'Total-return indices of equities and factors, 1 on the valuation date',
    zero_yields Map(String, Float64) COMMENT 'Continuous yields at 1, 10 and 30 years, keyed as government_10',
    regime Nullable(Float64) COMMENT 'The equity regime, 1 or 2. NULL in a set without regimes',
    deflator Nullable(Float64) COMMENT 'NULL unless the set is risk-neutral'
) AS SELECT run_id AS set_id, * EXCEPT run_id FROM alm_store.scenarios FINAL
COMMENT 'The economic paths of each run and published set';

CREATE TABLE IF NOT EXISTS alm_store.generations (
    run_id UUID, generation UInt32, opened UInt32, matures UInt32, first_year UInt32, guaranteed_rate Float64, profit_share Float64
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY (run_id, generation)
SETTINGS min_parts_to_merge_at_once = 32, min_age_to_force_merge_seconds = 600, auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.generations (
    run_id UUID COMMENT 'The run',
    generation UInt32 COMMENT 'The generation, counted from 0, the oldest first',
    opened UInt32 COMMENT 'A calendar year',
    matures UInt32 COMMENT 'The calendar year at whose start it is repaid',
    first_year UInt32 COMMENT 'The calendar year of year 1 of the run',
    guaranteed_rate Float64 COMMENT 'The least that it is credited',
    profit_share Float64 COMMENT 'Its share of shared_yield'
) AS SELECT * FROM alm_store.generations FINAL
COMMENT 'The generations of each completed savings run';

CREATE VIEW IF NOT EXISTS alm.credited_rates (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    year UInt32 COMMENT 'The projected year, from 1',
    generation UInt32 COMMENT 'As in alm.generations',
    opened UInt32 COMMENT 'The calendar year in which the generation opened',
    credited_rate Float64 COMMENT 'The greater of its guarantee and its profit share of shared_yield'
) AS SELECT run_id, strategy, scenario, year, generation, opened,
    greatest(guaranteed_rate, profit_share * assumeNotNull(shared_yield)) AS credited_rate
FROM alm.outcomes JOIN alm.generations USING run_id
WHERE shared_yield IS NOT NULL AND first_year + year - 1 >= opened AND first_year + year - 1 < matures
COMMENT 'The rate of each generation in force';

CREATE TABLE IF NOT EXISTS alm_store.runs (
    run_id UUID, workspace String, name String, kind String, accepted_at UInt32, scenarios UInt32, years UInt32
) ENGINE = ReplacingMergeTree PARTITION BY run_id ORDER BY run_id SETTINGS auto_statistics_types = '';

CREATE VIEW IF NOT EXISTS alm.runs (
    run_id UUID COMMENT 'The run, or the published set',
    workspace String COMMENT 'Whose it is',
    name String COMMENT 'As its author typed it',
    kind String COMMENT 'pension, savings or scenarios',
    accepted_at DateTime('UTC') COMMENT 'When it was submitted',
    scenarios UInt32 COMMENT 'How many it has',
    years UInt32 COMMENT 'The horizon'
) AS SELECT * REPLACE toDateTime(accepted_at, 'UTC') AS accepted_at FROM alm_store.runs FINAL
COMMENT 'Runs and sets, from a moment after they complete';
