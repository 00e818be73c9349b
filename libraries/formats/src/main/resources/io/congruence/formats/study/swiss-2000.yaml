# A study overrides a limit under `assets.limits`: {swiss-2000: {equities: 60%}}.
asOf: 2000-01-01
source: OPP 2 articles 54 and 55, as in Langmeier (2000), annex A
limits:
  swiss-debtors: {most: 100%, of: [swiss-debtors]}
  mortgages: {most: 75%, of: [mortgages]}
  swiss-property: {most: 50%, of: [swiss-property]}
  swiss-equities: {most: 30%, of: [swiss-equities, unlisted-swiss]}
  foreign-debtors: {most: 30%, of: [foreign-debtors]}
  foreign-currency-claims: {most: 20%, of: [foreign-currency-claims]}
  foreign-equities: {most: 25%, of: [foreign-equities]}
  foreign-property: {most: 5%, of: [foreign-property]}
  property-and-equities: {most: 70%, of: [swiss-property, swiss-equities, unlisted-swiss, foreign-equities, foreign-property]}
  equities: {most: 50%, of: [swiss-equities, unlisted-swiss, foreign-equities]}
  foreign-claims: {most: 30%, of: [foreign-debtors, foreign-currency-claims]}
  foreign-currency: {most: 30%, of: [foreign-currency-claims, foreign-equities]}
  # The ordinance did not list these among the permitted investments.
  other-investments: {most: 0%, of: [alternatives, infrastructure]}
