"""For each line of "initial mean speed volatility tenor", prints QuantLib's price of a zero."""

import sys

import QuantLib

for line in sys.stdin:
    initial, mean, speed, volatility, tenor = map(float, line.split())
    print(repr(QuantLib.CoxIngersollRoss(initial, mean, speed, volatility).discount(tenor)))
