# yaml-language-server: $schema=../study.schema.json
# A Swiss fund with all ten of Langmeier's (2000) events and his six asset classes.
# Members are synthetic and every figure is illustrative. docs/plan.md and docs/study-file.md explain the keys.
version: 1
name: Cash-balance plan, Switzerland
kind: pension
valuationDate: 2025-12-31
simulation: {scenarios: 1000, years: 10, seed: 1}
# For named paths in place of random ones:
#   simulation:
#     years: 10
#     mode: deterministic
#     whatIfs:
#       crash: {2: {swiss-equities: -30%, foreign-equities: -30%}}
#       rates-up: {1: {yields: 2%}}

economy:
  rates: {model: cir, initial: 0.5%, mean: 1.25%, speed: 0.15, volatility: 0.045}
  curves:
    franc: {tenor: 10, yield: 1%}
  inflation: {mean: 1%, volatility: 0.8%}
  wages: {realGrowth: 0.5%, volatility: 0.4%}
  factors:
    foreign-bonds: {mean: 1.5%, volatility: 6.5%}
    swiss-equities: {mean: 6%, volatility: 16%}
    foreign-equities: {mean: 6%, volatility: 17%}
    property: {mean: 3.5%, volatility: 7%}
  correlations:
    rates: {inflation: 0.3, foreign-bonds: -0.4, swiss-equities: 0.1, foreign-equities: 0.1, property: -0.2}
    foreign-bonds: {swiss-equities: 0.2, foreign-equities: 0.35, property: 0.15}
    swiss-equities: {foreign-equities: 0.8, property: 0.3}
    foreign-equities: {property: 0.3}

members: members.csv

plan:
  benefit:
    formula: cash-balance
    credits: {byAge: {0: 0%, 25: 12%, 35: 16%, 45: 21%, 55: 25%}}
    creditedInterest: {byFundingRatio: {100%: 1.25%, 110%: 1.75%, 120%: 3%, 130%: 5%}}
    conversion: {byAge: {62: 4.75%, 63: 4.9%, 64: 5.05%, 65: 5.2%}}
  pensionableSalary: {ceiling: 200000, offset: 26460}
  retirement: {age: 65, earliest: 62}
  indexation: {rule: none}
  memberContribution: {byAge: {0: 1%, 25: 6%, 35: 8%, 45: 10%, 55: 12%}}
  disability: {pension: 60%, of: salary}
  deathInService: {spouse: 40%, orphan: 12%, of: salary}
  survivors: {spouse: 60%, orphan: 20%, orphanEndAge: 20}

assumptions:
  mortality:
    male: {law: gompertz-makeham, a: 0.0002, b: 0.0000035, c: 1.12}
    female: {law: gompertz-makeham, a: 0.0001, b: 0.0000025, c: 1.12}
  disabledMortality:
    male: {law: gompertz-makeham, a: 0.01, b: 0.000005, c: 1.12}
    female: {law: gompertz-makeham, a: 0.007, b: 0.0000035, c: 1.12}
  disability: {byAge: {0: 0.1%, 40: 0.2%, 50: 0.5%, 60: 0.7%}}
  resignation: {byService: {0: 18%, 2: {byAge: {0: 14%, 35: 9%, 45: 6%, 55: 3%}}}}
  retirement: {byAge: {62: 15%, 64: 25%}}
  lumpSumShare: 35%
  family:
    married: {male: {byAge: {0: 30%, 35: 70%, 80: 60%}}, female: {byAge: {0: 35%, 35: 65%, 75: 35%}}}
    spouseAgeGap: 3
    children: {byAge: {0: 0.4, 35: 1.2, 55: 0.3, 65: 0}}
    childAge: {byAge: {0: 3, 35: 7, 45: 13, 55: 17}}
  shareOfMen: 60%
  merit: {byAge: {0: 2%, 40: 1%, 55: 0%}}
  staffGrowth: {2026: 1%, 2031: 0%}
  entrants:
    - {share: 50%, age: 27, salary: 68000, account: 12000}
    - {share: 35%, age: 37, salary: 80000, account: 90000}
    - {share: 15%, age: 48, salary: 90000, account: 190000}
  funding: {interest: 1.75%, accounts: balance}
  solvency: {curve: franc, discount: whole-curve, tenor: 10}

assets:
  fundingRatio: 112%
  expenses: 0.45%
  classes:
    cash: {kind: cash, curve: franc, category: swiss-debtors}
    franc-bonds: {kind: bonds, curve: franc, maturity: 7, category: swiss-debtors}
    foreign-bonds: {kind: factor, factor: foreign-bonds, income: 2.5%, category: foreign-currency-claims, unhedgedCurrency: 50%}
    swiss-equities: {kind: factor, factor: swiss-equities, income: 3%, category: swiss-equities}
    foreign-equities: {kind: factor, factor: foreign-equities, income: 2%, category: foreign-equities}
    property: {kind: factor, factor: property, income: 3%, category: swiss-property}
  swap: {curve: franc, maturity: 20}
  limits: [swiss-2000, swiss-2022]

funding:
  policy: swiss
  reserveTarget: {cash: 0%, franc-bonds: 6%, foreign-bonds: 12%, swiss-equities: 30%, foreign-equities: 32%, property: 12%}
  recovery: {years: 7, maximum: 6%, employerShare: 50%}

strategies:
  mixes:
    - {cash: 3%, franc-bonds: 62%, foreign-bonds: 10%, swiss-equities: 5%, foreign-equities: 5%, property: 15%}
    - {cash: 3%, franc-bonds: 47%, foreign-bonds: 10%, swiss-equities: 10%, foreign-equities: 10%, property: 20%}
    - {cash: 3%, franc-bonds: 37%, foreign-bonds: 10%, swiss-equities: 12%, foreign-equities: 18%, property: 20%}
    - {cash: 3%, franc-bonds: 22%, foreign-bonds: 10%, swiss-equities: 20%, foreign-equities: 20%, property: 25%}
    - {cash: 3%, franc-bonds: 12%, foreign-bonds: 5%, swiss-equities: 25%, foreign-equities: 30%, property: 25%}
  glidePaths:
    de-risking:
      byFundingRatio:
        110%: {cash: 3%, franc-bonds: 22%, foreign-bonds: 10%, swiss-equities: 20%, foreign-equities: 20%, property: 25%}
        125%: {cash: 3%, franc-bonds: 47%, foreign-bonds: 10%, swiss-equities: 10%, foreign-equities: 10%, property: 20%}
  hedgeRatios: {from: 0%, to: 100%, step: 25%}
  contributionRates: {from: 10%, to: 18%, step: 2%}
