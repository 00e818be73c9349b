# yaml-language-server: $schema=../study.schema.json
# A synthetic ring-fenced book of euro savings contracts, in millions, followed until it has run off.
# docs/savings.md explains every key.
version: 1
name: Savings book, France
kind: savings
valuationDate: 2025-12-31
simulation: {scenarios: 1000, years: 30, seed: 1}

economy:
  rates: {model: cir, initial: 2%, mean: 2.5%, speed: 0.15, volatility: 0.06}
  curves:
    euro: {tenor: 10, yield: 3.1%}
  inflation: {mean: 2%, volatility: 1%}
  equities:
    europe: {mu1: 0.7%, sigma1: 3.5%, p12: 2.5%, mu2: -2%, sigma2: 8.5%, p21: 35%}
  factors:
    property: {mean: 4.5%, volatility: 8%}

book:
  generations:
    - {year: 2011, term: 16, guaranteedRate: 2.5%, profitShare: 90%}
    - {year: 2012, term: 16, guaranteedRate: 2.5%, profitShare: 90%}
    - {year: 2013, term: 16, guaranteedRate: 2%, profitShare: 90%}
    - {year: 2014, term: 16, guaranteedRate: 2%, profitShare: 90%}
    - {year: 2015, term: 16, guaranteedRate: 1.5%, profitShare: 90%}
    - {year: 2016, term: 16, guaranteedRate: 1.5%, profitShare: 90%}
    - {year: 2017, term: 16, guaranteedRate: 1%, profitShare: 90%}
    - {year: 2018, term: 16, guaranteedRate: 1%, profitShare: 90%}
    - {year: 2019, term: 16, guaranteedRate: 1%, profitShare: 90%}
    - {year: 2020, term: 16, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2021, term: 16, guaranteedRate: 0.5%, profitShare: 85%}
    - {year: 2022, term: 16, guaranteedRate: 0.5%, profitShare: 85%}
    - {year: 2023, term: 16, guaranteedRate: 0.5%, profitShare: 85%}
    - {year: 2024, term: 16, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2025, term: 16, guaranteedRate: 1%, profitShare: 85%}
    - {year: 2026, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2027, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2028, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2029, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2030, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2031, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2032, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2033, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2034, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2035, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2036, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2037, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2038, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2039, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
    - {year: 2040, term: 14, guaranteedRate: 0.75%, profitShare: 85%}
  premiums: premiums.csv
  creditedRates: {2011: 3.1%, 2012: 3%, 2013: 2.9%, 2014: 2.6%, 2015: 2.5%, 2016: 2.5%, 2017: 2.5%, 2018: 2.5%,
                  2019: 2.5%, 2020: 2.5%, 2021: 2.5%, 2022: 2.5%, 2023: 2.6%, 2024: 2.6%, 2025: 2.6%}
  surrenders: {2018: 20, 2019: 25, 2020: 30, 2021: 30, 2022: 45, 2023: 70, 2024: 60, 2025: 55}
  surrenderRate: {base: 4%, sensitivity: 5, threshold: 1%, maximum: 30%}
  reserves: {profitSharing: {2022: 10, 2023: 12, 2024: 8, 2025: 10}, capitalisation: 20}

marketRate: {curve: euro, tenor: 10}
crediting: {mode: best-rate, reserveYears: 5, targetSpread: 0%, gainsRealised: 10%}

assets:
  expenses: 0.1%
  classes:
    cash: {kind: cash, curve: euro}
    bonds: {kind: bonds, curve: euro, maturity: 10}
    equities: {kind: equities, index: europe, income: 2.5%}
    property: {kind: factor, factor: property, income: 3%}
  holdings:
    cash: 70
    equities: {book: 180, market: 230}
    property: {book: 140, market: 150}
    bonds:
      - {bought: 2017, face: 250, coupon: 1.6%}
      - {bought: 2018, face: 250, coupon: 1.7%}
      - {bought: 2019, face: 250, coupon: 1.5%}
      - {bought: 2020, face: 250, coupon: 1%}
      - {bought: 2021, face: 250, coupon: 0.8%}
      - {bought: 2022, face: 250, coupon: 1.2%}
      - {bought: 2023, face: 250, coupon: 3.3%}
      - {bought: 2024, face: 250, coupon: 3.2%}
      - {bought: 2025, face: 250, coupon: 3.3%}

strategies:
  mixes:
    cash: 3%
    equities: {from: 0%, to: 22.5%, step: 2.5%}
    property: {from: 0%, to: 20%, step: 5%}
    bonds: rest
