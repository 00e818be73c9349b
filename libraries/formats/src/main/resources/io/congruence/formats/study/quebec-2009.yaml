# A study overrides any of these figures by giving the same key under `funding`.
asOf: 2009-12-31
source: Supplemental Pension Plans Act and Income Tax Act, as Gagné (2008) describes them
fundingAmortisationYears: 15
solvencyAmortisationYears: 5
holiday:
  minimumSolvency: 107%
  compulsoryAbove: {most: 20%, serviceCosts: 2, least: 10%}
