"""For each line of settlement, maturity, coupon, frequency, day count, clean price and ex-coupon business days:
QuantLib's figures."""
import sys

import QuantLib as ql

COUNTS = {"30/360": ql.Thirty360(ql.Thirty360.BondBasis), "30E/360": ql.Thirty360(ql.Thirty360.European),
          "30U/360": ql.Thirty360(ql.Thirty360.USA), "act/act": ql.ActualActual(ql.ActualActual.ISMA)}


def with_level_coupons(bond, today, coupon, frequency, count):
    """QuantLib lets 30/360 make coupons unequal around the end of February. This takes its dates and its count of the
    days elapsed, and restates the bond with equal coupons on a calendar of 360 days."""
    coupons = [c for c in map(ql.as_coupon, bond.cashflows()) if c and c.date() > today]
    period = 360 // frequency
    start = coupons[0].accrualStartDate()
    # The US rule makes the end of February the 30th first, and so a 31st after it the 30th too. Older releases of
    # QuantLib take these steps in the other order.
    skip_31st = (count == COUNTS["30U/360"] and ql.Date.isEndOfMonth(start) and start < today
                 and today.dayOfMonth() == 31)
    elapsed = min(period, count.dayCount(start, today - int(skip_31st)))
    ex = coupons[0].exCouponDate() != ql.Date() and coupons[0].exCouponDate() <= today
    dates = [today + (n + 1) * period - elapsed for n in range(len(coupons))]
    leg = [ql.SimpleCashFlow(coupon / frequency, date) for date in dates[ex:]] + [ql.SimpleCashFlow(100, dates[-1])]
    return leg, coupon * (elapsed - ex * period) / 360, ql.Actual360()


for line in sys.stdin:
    day, due, coupon, frequency, basis, clean, ex_days = line.split()
    coupon, frequency, ex_days = float(coupon), int(frequency), int(ex_days)
    today, maturity = ql.DateParser.parseISO(day), ql.DateParser.parseISO(due)
    ql.Settings.instance().evaluationDate = today
    schedule = ql.Schedule(today - ql.Period(3, ql.Years), maturity, ql.Period(12 // frequency, ql.Months),
                           ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward,
                           ql.Date.isEndOfMonth(maturity))
    count = COUNTS[basis]
    # QuantLib counts back to the first business day without the coupon, which follows the record date.
    ex_period = ql.Period(ex_days - 1, ql.Days) if ex_days else ql.Period()
    bond = ql.FixedRateBond(0, 100, schedule, [coupon / 100], count, ql.Unadjusted, 100, ql.Date(), ql.NullCalendar(),
                            ex_period, ql.WeekendsOnly())
    leg, accrued = bond.cashflows(), bond.accruedAmount(today)
    if basis != "act/act" and any(date.month() == 2 and ql.Date.isEndOfMonth(date) for date in schedule):
        leg, accrued, count = with_level_coupons(bond, today, coupon, frequency, count)
    # A restated coupon of tomorrow can be 0 days away, and is still the buyer's.
    due_today = count == ql.Actual360()
    found = ql.CashFlows.yieldRate(leg, float(clean) + accrued, count, ql.Compounded, frequency, due_today,
                                   today, today, 1e-13, 500)
    rate = ql.InterestRate(found, count, ql.Compounded, frequency)
    print(accrued, found, ql.CashFlows.duration(leg, rate, ql.Duration.Macaulay, due_today, today),
          ql.CashFlows.duration(leg, rate, ql.Duration.Modified, due_today, today),
          ql.CashFlows.convexity(leg, rate, due_today, today))
