# yaml-language-server: $schema=../study.schema.json
# A monthly set for pricing, on an illustrative curve with negative yields. docs/scenarios.md explains the keys.
version: 1
name: Euro, risk-neutral
simulation: {scenarios: 2000, years: 30, seed: 1, step: month, measure: risk-neutral, antithetic: true}

economy:
  rates: {model: cir, initial: 2%, mean: 3.25%, speed: 0.157, volatility: 0.0599}
  curves:
    euro: {zeros: {1: -0.5%, 5: 0.2%, 10: 1%, 30: 1.6%}, compounding: continuous}
  inflation: {mean: 2%, volatility: 1.2%}
  equities:
    world: {mu1: 0.712%, sigma1: 3.375%, p12: 2.318%, mu2: -2.317%, sigma2: 8.813%, p21: 39.425%}
    europe: {mu1: 0.7%, sigma1: 3.9%, mu2: -2.5%, sigma2: 9.5%}
  correlations:
    world: {europe: 0.85}
