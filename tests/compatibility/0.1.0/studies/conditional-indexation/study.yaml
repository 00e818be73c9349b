# yaml-language-server: $schema=../study.schema.json
# A plan that indexes pensions only when it can afford to, by the rule in Gagné (2008), table 2.2.
# Members are synthetic and the other figures illustrative. docs/plan.md and docs/study-file.md explain the keys.
version: 1
name: Conditional indexation
kind: pension
valuationDate: 2025-12-31
simulation: {scenarios: 1000, years: 10, seed: 1}

economy:
  rates: {model: cir, initial: 2.5%, mean: 3.25%, speed: 0.157, volatility: 0.0599}
  curves:
    swap: {tenor: 30, yield: 3.3%}
  inflation: {mean: 2%, volatility: 1.2%}
  wages: {realGrowth: 0.5%, volatility: 0.5%}
  equities:
    world: {mu1: 0.712%, sigma1: 3.375%, p12: 2.318%, mu2: -2.317%, sigma2: 8.813%, p21: 39.425%}

members: members.csv

plan:
  groups:
    former:
      status: closed
      benefit: {formula: final-average, accrualRate: 1.75%, averagingYears: 3, maximumService: 40}
    current:
      benefit: {formula: career-average, accrualRate: 1.8%, revaluation: {rule: wages}}
  pensionableSalary: {ceiling: 130000, offset: 15000}
  retirement: {age: 65, earliest: 62, earlyReduction: 6%}
  indexation: {rule: conditional, index: wages, from: 110%, full: 120%, catchUp: {above: 130%}}
  deferredIndexation: {rule: conditional}
  memberContribution: 8%
  deathInService: {spouse: 70%, of: accrued-pension}
  survivors: {spouse: 70%, spouseOfDeferred: 70%}

assumptions:
  mortality:
    male: {law: gompertz-makeham, a: 0.0002, b: 0.0000045, c: 1.12}
    female: {law: gompertz-makeham, a: 0.0001, b: 0.000003, c: 1.12}
  # For a level of mortality drawn in each scenario: longevity: {volatility: 8%, recognisedAfter: 5}
  resignation: {byAge: {0: 8%, 35: 4%, 50: 1%}}
  retirement: 15%
  family: {married: 70%}
  shareOfMen: 60%
  merit: {byAge: {0: 2%, 40: 0.5%, 55: 0%}}
  entrants: {group: current, age: 29, salary: 40000}
  funding: {interest: 3.25%, salaryGrowth: 2.5%}
  solvency: {curve: swap, discount: whole-curve, tenor: 20}

assets:
  fundingRatio: 110%
  expenses: 0.4%
  classes:
    bonds: {kind: bonds, curve: swap, maturity: 9.5}
    equities: {kind: equities, index: world, income: 2%}
  swap: {curve: swap, maturity: 30}

funding: {policy: fixed-rate}

strategies:
  mixes: {bonds: [30%, 40%, 50%, 70%], equities: rest}
  glidePaths:
    ten-years: {byYear: {2026: {bonds: 30%, equities: 70%}, 2035: {bonds: 70%, equities: 30%}}}
  hedgeRatios: {from: 0%, to: 100%, step: 25%}
  contributionRates: [20%, 25%, 30%]
