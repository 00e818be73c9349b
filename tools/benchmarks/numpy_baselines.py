"""The engine's two hot loops in NumPy. Run by the Engine benchmark, which compares the answers with its own.

Usage: numpy_baselines.py paths|balance INPUT.json. Prints the seconds of each run and the answers, as JSON.
"""
import json
import sys
import time
from typing import Any, Callable

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]
Input = dict[str, Any]
RUNS = 7


def paths(model: Input, seed: int) -> dict[str, Array]:
    """Monthly CIR rates from their exact law, prices, wages and two-regime equities, by month and then scenario."""
    random = np.random.default_rng(seed)
    months, count = model["months"], model["scenarios"]
    decay = np.exp(-model["speed"] / 12)
    scale = model["volatility"] ** 2 * (1 - decay) / (4 * model["speed"])
    freedom = 4 * model["speed"] * model["mean"] / model["volatility"] ** 2
    # A non-central chi-square is a shifted normal squared, plus a central one that can be drawn ahead.
    normal = random.standard_normal((months, count))
    central = random.chisquare(freedom - 1, (months, count))
    switches = random.random((months, count))
    rates = np.empty((months + 1, count))
    rates[0] = model["initial"]
    calm = np.empty((months + 1, count), dtype=bool)
    calm[0] = random.random(count) < model["p21"] / (model["p12"] + model["p21"])
    for month in range(months):
        rates[month + 1] = scale * ((normal[month] + np.sqrt(rates[month] * (decay / scale))) ** 2 + central[month])
        calm[month + 1] = calm[month] ^ (switches[month] < np.where(calm[month], model["p12"], model["p21"]))
    prices = random.normal(model["inflation"] / 12, model["inflationVolatility"] / np.sqrt(12), (months, count))
    wages = random.normal(model["realGrowth"] / 12, model["wageVolatility"] / np.sqrt(12), (months, count))
    wages += prices
    equities = random.standard_normal((months, count))
    equities *= np.where(calm[1:], model["sigma1"], model["sigma2"])
    equities += np.where(calm[1:], model["mu1"], model["mu2"])
    for logarithms in (prices, wages, equities):
        np.exp(np.cumsum(logarithms, axis=0, out=logarithms), out=logarithms)
    return {"rate": rates[-1], "prices": np.log(prices[-1]), "wages": np.log(wages[-1]),
            "equities": np.log(equities[-1])}


def annuity(discount: Any, years: int) -> Any:
    """Of 1 in the middle of each year."""
    return np.sqrt(discount) * (1 - discount ** years) / (1 - discount)


def balance(study: Input, _: int) -> dict[str, Array]:
    """The reference study's rules. States are by year, then scenario; results by year, strategy and scenario."""
    weights, hedges = study["weights"], study["hedges"][:, None]
    funding, solvency, payroll = study["funding"], study["solvency"], study["payroll"]
    names = """assets income outgo employer_contribution employer_contribution_rate funding_ratio solvency_ratio
        asset_return excess_return swap_notional shortfall ruined investment_income capital_gains liquidity_need
        forced_sale""".split()
    out = {name: np.zeros((len(funding), len(weights), funding.shape[1])) for name in names}
    out["assets"][0] = study["openingRatio"] * funding[0]
    payments = holiday = np.zeros_like(out["assets"][0])
    for t in range(len(funding)):
        assets = out["assets"][t]
        np.divide(assets, funding[t], out=out["funding_ratio"][t])
        out["solvency_ratio"][t] = assets / solvency[t] - study["windUp"]
        gap = hedges * study["timed"][t] - assets * (weights @ study["durations"][:, t])
        notional = np.clip(gap / study["swapDurations"][t], 0, study["maxNotional"] * assets, out["swap_notional"][t])
        if t + 1 == len(funding):
            break
        cost, members = study["serviceCost"][t], study["members"][t]
        if study["valuations"][t]:
            surplus = assets - funding[t]
            solvent = assets - (1 + study["windUp"]) * solvency[t]
            amortisation = np.maximum(0, -surplus) / annuity(1 / (1 + study["interest"]), study["fundingYears"])
            # The funding payments count towards the solvency deficit, so the greater of the two is paid.
            payments = np.maximum(amortisation, -solvent / annuity(1 / (1 + study["rate"][t]), study["solvencyYears"]))
            allowed = (surplus >= 0) & (solvent >= (study["holidaySolvency"] - 1) * solvency[t])
            holiday = np.where(allowed, np.minimum(surplus, solvent), 0)
        minimum = study["minimumShare"] * members
        due = payments + (cost - members)
        taken = np.clip(due - minimum, 0, holiday)
        holiday = holiday - taken
        employer = np.maximum(minimum, due - taken, out=out["employer_contribution"][t + 1])
        np.divide(employer, payroll[t], out=out["employer_contribution_rate"][t + 1])
        income = np.add(employer, members, out=out["income"][t + 1])
        outgo = np.add(study["expenses"] * assets, study["benefits"][t + 1], out=out["outgo"][t + 1])
        need = np.subtract(outgo, income, out=out["liquidity_need"][t + 1])
        swap = np.divide(notional, assets, out=np.zeros_like(assets), where=assets > 0) * study["swapReturns"][t + 1]
        returns = np.add(weights @ study["returns"][:, t + 1], swap, out=out["asset_return"][t + 1])
        np.subtract(returns, study["liabilityReturn"][t + 1], out=out["excess_return"][t + 1])
        cash = np.multiply(assets, weights @ study["income"][:, t + 1], out=out["investment_income"][t + 1])
        gain = returns * (assets - need / 2)
        left = assets + gain - need
        np.maximum(left, 0, out=out["assets"][t + 1])
        np.maximum(-left, 0, out=out["shortfall"][t + 1])
        np.maximum(out["ruined"][t], left < 0, out=out["ruined"][t + 1])
        np.subtract(gain, cash, out=out["capital_gains"][t + 1])
        np.maximum(need - cash, 0, out=out["forced_sale"][t + 1])
    return out


def main() -> None:
    work: Callable[[Input, int], dict[str, Array]] = {"paths": paths, "balance": balance}[sys.argv[1]]
    with open(sys.argv[2]) as file:
        given = {key: np.array(value) if isinstance(value, list) else value for key, value in json.load(file).items()}
    seconds = []
    for run in range(RUNS + 1):
        start = time.perf_counter()
        results = work(given, run)
        seconds.append(time.perf_counter() - start)
    answers = {name: [float(values.mean()), float(values.std())] for name, values in results.items()}
    json.dump({"seconds": seconds[1:], "answers": answers}, sys.stdout)


if __name__ == "__main__":
    main()
