# yaml-language-server: $schema=../study.schema.json
# The reference study: the plan of Gagné (2008), section 5.1 and annex B, with synthetic members.
# Values marked "ours" are not in her thesis. docs/study-file.md explains every key.
version: 1
name: Final-salary plan, Quebec
kind: pension
valuationDate: 2006-12-31
simulation: {scenarios: 1000, years: 10, seed: 1}

economy:
  rates: {model: cir, initial: 4.2%, mean: 3.25%, speed: 0.157, volatility: 0.0599}   # initial: ours
  curves:
    government: {tenor: 21.5, yield: 4.15%}   # ours
    universe: {riskPremium: -4.92%}
    swap: {tenor: 30, yield: 4.5%}            # ours
  inflation: {mean: 2%, volatility: 1.2%}
  wages: {realGrowth: 1%, volatility: 0.5%}   # ours
  equities:
    world: {mu1: 0.712%, sigma1: 3.375%, p12: 2.318%, mu2: -2.317%, sigma2: 8.813%, p21: 39.425%}

members: members.csv

plan:
  benefit: {formula: final-average, accrualRate: 2%, averagingYears: 3}   # ours
  retirement: {age: 62}                                                   # ours
  indexation: {rule: cpi, cap: 3%}
  deferredIndexation: {rule: cpi, cap: 3%}    # annex B values both at one rate
  memberContribution: 5.4%

assumptions:
  # A law stands in for her UP-94, which may not be redistributed. With the published files beside this one:
  #   mortality:
  #     male: up94-male.xml
  #     female: up94-female.xml
  #     improvement: {male: scale-aa-male.xml, female: scale-aa-female.xml, baseYear: 1994, projection: generational}
  mortality:
    male: {law: gompertz-makeham, a: 0.0003, b: 0.000008, c: 1.115}
    female: {law: gompertz-makeham, a: 0.0002, b: 0.0000055, c: 1.115}
  shareOfMen: 60%                                                # ours
  resignation: {byAge: {0: 8%, 30: 5%, 40: 2%, 50: 1%, 55: 0%}}  # ours
  entrants: {age: 28, salary: 42000}                             # ours
  promotion: {2007: 2.75%, 2011: 0.5%}
  funding:
    interest: 7%
    salaryGrowth: {2007: 2.95%, 2009: 3.5%}
    inflation: 2.5%
  solvency:
    curve: government
    discount: tenor
    tenor: 20            # ours
    spread: 0.55%        # ours: opens between her 4.60% and 4.75%
    inflation: 2.2%
    passThrough: 50%     # ours, and it decides the best hedge: see docs/validation.md
    windUpCost: 0.2%     # ours

assets:
  fundingRatio: 105%
  expenses: 0.55%
  classes:
    bonds: {kind: bonds, curve: universe, maturity: 9.5}
    equities: {kind: equities, index: world, income: 2%}   # dividends: ours
  swap: {curve: swap, maturity: 30}

funding:
  policy: quebec-2009
  minimumEmployerShare: 290%
  valuations: {yearlyFrom: 2009}

strategies:
  mixes: {bonds: {from: 30%, to: 70%, step: 5%}, equities: rest}
  hedgeRatios: {from: 0%, to: 100%, step: 5%}
