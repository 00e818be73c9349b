-- The deficit and the economic cost, the discount factor behind the latter, and what a verdict says of a strategy. Earlier
-- runs have NULL in these columns, and no current strategy. New columns come last in each view, so that the others keep their places.
ALTER TABLE alm_store.pension_outcomes
    ADD COLUMN IF NOT EXISTS deficit Nullable(Float64), ADD COLUMN IF NOT EXISTS economic_cost Nullable(Float64);
ALTER TABLE alm_store.liabilities ADD COLUMN IF NOT EXISTS discount_factor Nullable(Float64);
ALTER TABLE alm_store.strategies
    ADD COLUMN IF NOT EXISTS current Bool, ADD COLUMN IF NOT EXISTS rate_risk_hedged Nullable(Float64);

CREATE OR REPLACE VIEW alm.outcomes (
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
    funding_ratio Nullable(Float64) COMMENT 'assets / funding_liability. NULL once that has run off, to a tenth of its peak',
    solvency_ratio Nullable(Float64) COMMENT 'Assets less wind-up costs, over solvency_liability. NULL once that has run off, to a tenth of its peak',
    asset_return Nullable(Float64) COMMENT 'On the mix and the swap, before expenses. NULL in year 0 and for an empty pension fund',
    excess_return Nullable(Float64) COMMENT 'asset_return less the growth of the solvency liability for past service. NULL where asset_return is, and a year after solvency_ratio is',
    employer_contribution_rate Nullable(Float64) COMMENT 'employer_contribution / payroll. NULL in year 0 and once the payroll has run off, to a tenth of its peak',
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
    cover_ratio Nullable(Float64) COMMENT 'Savings only: assets / provision. NULL once that has run off, to a tenth of its peak',
    surrenders Nullable(Float64) COMMENT 'Savings only: paid in the year, with interest',
    maturities Nullable(Float64) COMMENT 'Savings only: paid in the year, with interest and any final bonus',
    financial_income Nullable(Float64) COMMENT 'Savings only: interest, coupons, dividends and realised gains, less expenses',
    asset_flows Nullable(Float64) COMMENT 'Savings only: interest, coupons, dividends and redemptions',
    shared_yield Nullable(Float64) COMMENT 'Savings only: each generation is credited its profit share of this, or its guarantee if that is more. NULL once the provision has run off',
    credited_rate Nullable(Float64) COMMENT 'Savings only: the mean over the generations, weighted by what earns it. NULL once the provision has run off',
    guarantee_cost Nullable(Float64) COMMENT 'Savings only: what the guarantees add to the profit shares of the year',
    accumulated_guarantee_cost Nullable(Float64) COMMENT 'Savings only: guarantee_cost so far, with interest at the cash rate',
    insurer_result Nullable(Float64) COMMENT 'Savings only: financial_income less guarantees and profit shares',
    capital_injection Nullable(Float64) COMMENT 'Savings only: put in by the insurer in the year',
    dividend Nullable(Float64) COMMENT 'Savings only: taken out by the insurer in the year',
    accumulated_surplus Nullable(Float64) COMMENT 'Savings only: assets less provision and profit_sharing_reserve, plus dividends less injections with interest at the cash rate',
    deficit Nullable(Float64) COMMENT 'solvency_liability and wind-up costs less assets, or funding_liability less assets if the study says so. Negative for a surplus',
    economic_cost Nullable(Float64) COMMENT 'employer_contribution and shortfall so far, plus deficit, discounted to the valuation date on the cash account of the scenario'
) AS SELECT * EXCEPT (deficit, economic_cost),
    NULL AS book_assets, NULL AS provision, NULL AS profit_sharing_reserve, NULL AS capitalisation_reserve,
    NULL AS cover_ratio, NULL AS surrenders, NULL AS maturities, NULL AS financial_income, NULL AS asset_flows,
    NULL AS shared_yield, NULL AS credited_rate, NULL AS guarantee_cost, NULL AS accumulated_guarantee_cost,
    NULL AS insurer_result, NULL AS capital_injection, NULL AS dividend, NULL AS accumulated_surplus,
    deficit, economic_cost
FROM alm_store.pension_outcomes FINAL
UNION ALL SELECT run_id, strategy, scenario, year,
    assets, NULL, NULL, total_liabilities, income, outgo, NULL, NULL, NULL, NULL, asset_return, NULL, NULL, NULL, NULL,
    NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, forced_sale, NULL,
    book_assets, provision, profit_sharing_reserve, capitalisation_reserve, cover_ratio, surrenders, maturities,
    financial_income, asset_flows, shared_yield, credited_rate, guarantee_cost, accumulated_guarantee_cost,
    insurer_result, capital_injection, dividend, accumulated_surplus, NULL, NULL
FROM alm_store.savings_outcomes FINAL
COMMENT 'The balance sheet of each strategy, scenario and year. What the kind of study does not have is NULL';

CREATE OR REPLACE VIEW alm.liabilities (
    run_id UUID COMMENT 'The run',
    scenario UInt32 COMMENT 'The scenario, counted from 0',
    year UInt32 COMMENT 'Years since the valuation date. Stocks are those of this date; flows and returns cover the year that ends on it',
    funding_liability Nullable(Float64) COMMENT 'On the funding basis. NULL where benefits depend on the strategy',
    funding_duration Nullable(Float64) COMMENT 'Macaulay duration in years. NULL where benefits depend on the strategy',
    solvency_liability Nullable(Float64) COMMENT 'The wind-up value, at the yields of the scenario. NULL where benefits depend on the strategy',
    solvency_duration Nullable(Float64) COMMENT 'Macaulay duration in years, with assumed indexation held fixed. NULL where benefits depend on the strategy',
    benefits Nullable(Float64) COMMENT 'Pensions and lump sums. NULL where benefits depend on the strategy, and in year 0',
    liability_return Nullable(Float64) COMMENT 'The growth of the solvency liability for past service, with benefits added back. NULL where benefits depend on the strategy, and in year 0',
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
    market_rate Nullable(Float64) COMMENT 'The annual effective yield that savers compare with their credited rate. The only figure here of a savings run',
    discount_factor Nullable(Float64) COMMENT 'One over the cash account of the scenario, 1 in year 0'
) AS SELECT * FROM alm_store.liabilities FINAL
COMMENT 'What does not depend on the strategy, for each scenario and year';

CREATE OR REPLACE VIEW alm.strategies (
    run_id UUID COMMENT 'The run',
    strategy UInt32 COMMENT 'The strategy, counted from 0',
    weights Map(String, Float64) COMMENT 'The mix, by asset class; the first stage of a glide path',
    hedge_ratio Float64 COMMENT 'The share of the dollar duration, or of the rate sensitivity, of the solvency liability that swaps bring the assets up to',
    contribution_rate Nullable(Float64) COMMENT 'The share of payroll that the employer pays. NULL unless funding is fixed-rate or Swiss',
    efficient Bool COMMENT 'Whether its mean excess return is above that of every less risky strategy with the same contribution rate. For savings, its mean final surplus',
    least_risky Bool COMMENT 'Whether it is the least risky hedge of its mix and contribution rate',
    glide_path String COMMENT 'Its name; empty for a fixed mix',
    limit_breaches Map(String, Float64) COMMENT 'For each investment limit that is exceeded, as law/limit, the greatest share held',
    current Bool COMMENT 'Whether it is what the fund does today',
    rate_risk_hedged Nullable(Float64) COMMENT 'The share of the rate risk of the solvency liability that bonds and swap offset in year 0. NULL if it has next to none'
) AS SELECT * FROM alm_store.strategies FINAL
COMMENT 'The strategies of each completed run';
