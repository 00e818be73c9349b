"""For each line of settlement, maturity, coupon, frequency, day count and clean price: QuantLib's figures."""
import sys

import QuantLib as ql

for line in sys.stdin:
    day, due, coupon, frequency, basis, clean = line.split()
    today, maturity = ql.DateParser.parseISO(day), ql.DateParser.parseISO(due)
    ql.Settings.instance().evaluationDate = today
    tenor = ql.Period(12 // int(frequency), ql.Months)
    schedule = ql.Schedule(today - ql.Period(3, ql.Years), maturity, tenor, ql.NullCalendar(), ql.Unadjusted,
                           ql.Unadjusted, ql.DateGeneration.Backward, ql.Date.isEndOfMonth(maturity))
    count = {"30/360": ql.Thirty360(ql.Thirty360.BondBasis), "30E/360": ql.Thirty360(ql.Thirty360.European),
             "act/act": ql.ActualActual(ql.ActualActual.ISMA)}[basis]
    bond = ql.FixedRateBond(0, 100, schedule, [float(coupon) / 100], count)
    found = bond.bondYield(float(clean), count, ql.Compounded, int(frequency), today, 1e-13, 500)
    rate = ql.InterestRate(found, count, ql.Compounded, int(frequency))
    print(bond.accruedAmount(today), found, ql.BondFunctions.duration(bond, rate, ql.Duration.Macaulay),
          ql.BondFunctions.duration(bond, rate, ql.Duration.Modified), ql.BondFunctions.convexity(bond, rate))
