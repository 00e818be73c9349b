import { slice, termValues, type Decision, type Strategy, type Unit } from "../../api";
import { brief, classes, figure, mix } from "../../format";
import { Chart } from "../../parts/Chart";
import { Card, Select, Table } from "../../parts/controls";
import { useLoad } from "../../parts/loading";
import { bars, boxes, COLOUR, lines, PERCENTILES } from "../../parts/plots";
import { mainRatio, measureAxis, MeasureSelect, years, type View } from "./view";

/** Gagné's table 5.1, and its like for an insurer: a heading, the place in the run's JSON, and the unit. */
const COLUMNS: [string, string, string, Unit][] = [
  ["Excess return, VaR 95%", "excessReturn", "var95", "RATE"],
  ["Excess return, mean", "excessReturn", "mean", "RATE"],
  ["Excess return, CVaR 95%", "excessReturn", "cvar95", "RATE"],
  ["Chance above 0", "excessReturn", "probabilityPositive", "RATE"],
  ["Economic cost, mean", "economicCost", "mean", "MONEY"],
  ["Economic cost, 95th pct", "economicCost", "p95", "MONEY"],
  ["Solvency, mean", "solvencyRatio", "mean", "RATE"],
  ["Solvency, 5th pct", "solvencyRatio", "p5", "RATE"],
  ["Funding, mean", "fundingRatio", "mean", "RATE"],
  ["Funding, 5th pct", "fundingRatio", "p5", "RATE"],
  ["Employer, mean", "employerContributionRate", "mean", "RATE"],
  ["Employer, 95th pct", "employerContributionRate", "p95", "RATE"],
  ["Credited rate, mean", "creditedRate", "mean", "RATE"],
  ["Credited rate, 5th pct", "creditedRate", "p5", "RATE"],
  ["Cover, 5th pct", "coverRatio", "p5", "RATE"],
  ["Guarantee bites in a year", "guarantee", "yearlyProbability", "RATE"],
  ["Its mean cost", "guarantee", "meanCost", "MONEY"],
  ["Final surplus, mean", "finalSurplus", "mean", "MONEY"],
  ["Final surplus, CVaR 95%", "finalSurplus", "cvar95", "MONEY"],
];

function Best({ view, decision }: { view: View; decision?: Decision }) {
  const { run, selected } = view;
  const savings = run.kind === "savings";
  // A hedge ratio that holds next to no swap is shown as the smaller one that it behaves like.
  const simplest = (one: Strategy) => {
    const alike = run.strategies[decision?.ranking.find((place) => place.strategy === one.id)?.sameAs ?? one.id];
    return alike && !run.deterministic && mix(alike) === mix(one) ? alike : one;
  };
  const shown = run.strategies.filter(
    (one) =>
      one.contributionRate === selected.contributionRate &&
      (run.deterministic || (savings ? one.efficient : one.leastRisky)),
  );
  const columns = COLUMNS.filter(([, measure]) => selected.measures[measure]);
  const risk = (one: Strategy) => one.measures.excessReturn?.var95 ?? one.measures.finalSurplus?.cvar95 ?? 0;
  const note = (one: Strategy) =>
    Object.keys(one.limitBreaches).length > 0 && (
      <small class="warning" title={Object.keys(one.limitBreaches).join(", ")}>
        {" "}
        above a limit
      </small>
    );
  return (
    <Card
      title={
        run.deterministic
          ? "Strategies on the central path"
          : savings
            ? "The efficient strategies"
            : "The least risky hedge of each mix"
      }
      says={`Mixes are of ${classes(selected)}, the safest first${selected.contributionRate === undefined ? "" : `, at a contribution rate of ${brief(selected.contributionRate, "RATE")}`}. Rates and ratios are averaged over the years.`}
    >
      <Table
        label="Statistics of the best strategies"
        headings={[
          "Mix",
          ...(savings ? [] : ["Hedge", "Opening swap", "Rate risk hedged"]),
          ...columns.map(([heading]) => heading),
        ]}
        rows={shown
          .map(simplest)
          .toSorted((a, b) => risk(b) - risk(a))
          .map((one) => [
            <>
              <a href={view.address.link({ strategy: one.id })}>{mix(one)}</a>
              {note(one)}
            </>,
            ...(savings
              ? []
              : [
                  brief(one.hedgeRatio, "RATE"),
                  figure(one.openingSwapNotional, "MONEY"),
                  figure(one.rateRiskHedged, "RATE"),
                ]),
            ...columns.map(([, measure, statistic, unit]) => figure(one.measures[measure]?.[statistic], unit)),
          ])}
      />
    </Card>
  );
}

export function Strategies({ view, decision }: { view: View; decision?: Decision }) {
  const { run, address, selected } = view;
  const measure = address.get("measure") ?? mainRatio(run);
  const year = address.get("year") ?? String(Math.min(10, run.years));
  const sameHedge = run.strategies.filter((one) => one.hedgeRatio === selected.hedgeRatio);
  const mixes = sameHedge.filter((one) => one.contributionRate === selected.contributionRate);
  const peers = mixes.length > 15 ? mixes.filter((one) => one.efficient || one === selected).slice(0, 200) : mixes;
  const mixAxis = { label: `mix of ${classes(selected)}`, unit: "NUMBER" as const };
  const mixOf = (id: number) => mix(run.strategies[id] ?? selected);
  const sideBySide = useLoad([run.id, selected.id, measure, year], async () => {
    const rows = await slice(run.id, {
      measures: measure,
      statistics: PERCENTILES.join(),
      year,
      strategy: peers.map((one) => one.id).join(),
    });
    return boxes(
      mixAxis,
      measureAxis(view.names, measure),
      rows,
      rows.map((row) => mixOf(row.at("strategy"))),
    );
  });
  const short = run.kind === "savings" ? "cover below 100%" : "underfunding";
  const byRate = mixes.length < sameHedge.length;
  const chance = useLoad([run.id, selected.id, year], async () => {
    const values = await termValues(run.id, { measure: mainRatio(run), statistic: "probability_below_100", year });
    const y = { label: `chance of ${short}`, unit: "RATE" as const };
    const points = (of: Strategy[], x: (one: Strategy) => number) =>
      of.filter((one) => values.has(one.id)).map((one): [number, number] => [x(one), values.get(one.id) ?? NaN]);
    if (!byRate)
      return bars(
        mixAxis,
        y,
        [{ name: `Chance of ${short}`, colour: COLOUR.outflow, points: points(peers, (one) => one.id) }],
        mixOf,
      );
    return lines(
      { label: "employer's contribution rate", unit: "RATE" },
      y,
      peers.map((peer) => ({
        name: mix(peer),
        colour: peer === selected ? COLOUR.selected : undefined,
        points: points(
          sameHedge.filter((one) => mix(one) === mix(peer)),
          (one) => one.contributionRate ?? 0,
        ),
      })),
    );
  });
  const which =
    (peers === mixes ? "each mix" : "each efficient mix") +
    (run.kind === "savings" ? "" : ` at a hedge ratio of ${brief(selected.hedgeRatio, "RATE")}`);
  return (
    <>
      <Best view={view} decision={decision} />
      <Chart
        title="Side by side"
        plot={sideBySide}
        says={`The range of the ${measureAxis(view.names, measure).label} in year ${year}, for ${which}${byRate ? " and the selected contribution rate" : ""}.`}
      >
        <div class="bar">
          <MeasureSelect names={view.names} value={measure} onChange={(next) => address.set({ measure: next })} />
          <Select label="Year" value={year} options={years(run)} onChange={(next) => address.set({ year: next })} />
        </div>
      </Chart>
      {!run.deterministic && (
        <Chart
          title={`Chance of ${short}`}
          plot={chance}
          says={`The share of scenarios below 100% in year ${year}, for ${which}${byRate ? ", as the employer pays more" : ""}.`}
        />
      )}
    </>
  );
}
