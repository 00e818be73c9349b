# A study overrides any of these figures by giving the same key under `funding`.
asOf: 2019-12-31
source: Supplemental Pension Plans Act, and regulation R-15.1 r.6 s.60.6 as amended in 2019
fundingAmortisationYears: 10
corridor: 5%
holiday: {minimumSolvency: 105%}
valuations: {yearlyBelow: 90%}
# By the share of variable-yield assets, then by the duration of the assets over that of the liability.
provision:
  0%: {0%: 10%, 25%: 8%, 50%: 7%, 75%: 6%, 100%: 5%}
  20%: {0%: 12%, 25%: 10%, 50%: 9%, 75%: 8%, 100%: 7%}
  40%: {0%: 15%, 25%: 13%, 50%: 12%, 75%: 11%, 100%: 11%}
  50%: {0%: 17%, 25%: 15%, 50%: 14%, 75%: 13%, 100%: 13%}
  60%: {0%: 20%, 25%: 18%, 50%: 17%, 75%: 17%, 100%: 17%}
  70%: {0%: 24%, 25%: 22%, 50%: 22%, 75%: 22%, 100%: 22%}
  80%: {0%: 27%, 25%: 26%, 50%: 26%, 75%: 26%, 100%: 26%}
  100%: {0%: 33%, 25%: 32%, 50%: 32%, 75%: 32%, 100%: 32%}
