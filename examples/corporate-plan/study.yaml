# yaml-language-server: $schema=../study.schema.json
# A synthetic company plan under Quebec's rules of 2016, whose board asks what to change. Its members and its market are invented.
# docs/decisions.md explains its verdict, and docs/study-file.md every key.
version: 2
name: Corporate plan
kind: pension
valuationDate: 2025-12-31
simulation: {scenarios: 2000, years: 10, seed: 1}

economy:
  # Slow reversion lets long yields move too: the 20-year yield by about half a point a year.
  rates: {model: cir, initial: 2.75%, mean: 3%, speed: 0.04, volatility: 0.048}
  curves:
    government: {tenor: 20, yield: 3.6%}
  inflation: {mean: 2%, volatility: 1.2%}
  wages: {realGrowth: 0.75%, volatility: 0.5%}
  equities:
    world: {mu1: 0.68%, sigma1: 3.6%, p12: 2.5%, mu2: -2.4%, sigma2: 8.5%, p21: 35%}

members: members.csv

plan:
  benefit: {formula: final-average, accrualRate: 1.6%, averagingYears: 5}
  retirement: {age: 65}
  indexation: {rule: cpi, share: 50%, cap: 2%}
  survivors: {spouse: 60%}
  memberContribution: 6%

assumptions:
  mortality:
    male: {law: gompertz-makeham, a: 0.0002, b: 0.0000045, c: 1.118}
    female: {law: gompertz-makeham, a: 0.0001, b: 0.000003, c: 1.118}
  shareOfMen: 60%
  family: {married: 70%}
  resignation: {byAge: {0: 7%, 35: 4%, 45: 2%, 55: 0%}}
  entrants: {age: 32, salary: 66000}
  promotion: 0.5%
  funding: {interest: 5%, salaryGrowth: 2.75%, inflation: 2%}
  solvency: {curve: government, discount: whole-curve, tenor: 20, spread: 0.6%, inflation: 2%, passThrough: 25%, windUpCost: 0.3%}

assets:
  fundingRatio: 100%
  expenses: 0.35%
  classes:
    bonds: {kind: bonds, curve: government, maturity: 10}
    equities: {kind: equities, index: world, income: 2%}
  swap: {curve: government, maturity: 25, maxNotional: 100%}

funding: {policy: quebec-2016}

strategies:
  current: {mix: {bonds: 50%, equities: 50%}}
  mixes: {bonds: {from: 30%, to: 80%, step: 5%}, equities: rest}
  hedgeRatios: {from: 0%, to: 100%, step: 20%}

# The default objective, with one more bound: the sponsor will not pay more in a bad year than it would today. Without it, all the
# risk that a hedge removes is spent on more equities.
objective:
  minimise: {measure: economic_cost}
  constraints:
    - {measure: economic_cost, statistic: p95, atMost: current}
    - {measure: employer_contribution, statistic: p95, atMost: current}
