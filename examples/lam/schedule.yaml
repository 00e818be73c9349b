# The figures of H. M. Lam's example for the CALM model (CDC-Gestion), in millions of francs.
# He gives no guaranteed rates; with every rate known, they play no part.
generations:
  - {year: 1991, term: 8, guaranteedRate: 0%}
  - {year: 1992, term: 8, guaranteedRate: 0%}
  - {year: 1993, term: 7, guaranteedRate: 0%}
  - {year: 1994, term: 7, guaranteedRate: 0%}
  - {year: 1995, term: 7, guaranteedRate: 0%}
premiums: premiums.csv
creditedRates: {1991: 8.784%, 1992: 9.742%, 1993: 8.627%, 1994: 7.601%, 1995: 7.268%, 1996: 7.148%,
                1997: 7.049%, 1998: 7.027%, 1999: 7.081%, 2000: 8.973%, 2001: 9.565%, 2002: 7.088%}
surrenders: {1993: 300, 1994: 500, 1995: 900, 1996: 1700}
