# A study overrides a limit under `assets.limits`: {swiss-2022: {equities: 60%}}.
asOf: 2022-01-01
source: OPP 2 article 55
limits:
  mortgages: {most: 50%, of: [mortgages]}
  equities: {most: 50%, of: [swiss-equities, foreign-equities]}
  property: {most: 30%, of: [swiss-property, foreign-property]}
  foreign-property: {most: 10%, of: [foreign-property]}
  alternatives: {most: 15%, of: [alternatives]}
  unhedged-currency: {most: 30%, of: unhedged-currency}
  infrastructure: {most: 10%, of: [infrastructure]}
  unlisted-swiss: {most: 5%, of: [unlisted-swiss]}
