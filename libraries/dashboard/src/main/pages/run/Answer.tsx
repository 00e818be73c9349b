import { termValues, type Decision, type Strategy, type Term } from "../../api";
import { classes, mix } from "../../format";
import { Chart } from "../../parts/Chart";
import { useLoad, When, type Loaded } from "../../parts/loading";
import { COLOUR, lines, scatter } from "../../parts/plots";
import { ObjectiveEditor } from "./ObjectiveEditor";
import { Verdict } from "./Verdict";
import { StrategySelect, termAxis, termOf, TermSelect, type View } from "./view";

function RiskByHedge({ view, risk }: { view: View; risk: Term }) {
  const { run, selected } = view;
  const plot = useLoad([run.id, risk, selected.id], async () => {
    const values = await termValues(run.id, risk);
    const peers = run.strategies.filter(
      (one) => one.contributionRate === selected.contributionRate && values.has(one.id),
    );
    return lines(
      { label: "hedge ratio", unit: "RATE" },
      termAxis(view.names, risk),
      [...new Set(peers.map(mix))].map((name) => ({
        name,
        colour: name === mix(selected) ? COLOUR.selected : undefined,
        points: peers.filter((one) => mix(one) === name).map((one) => [one.hedgeRatio, values.get(one.id) ?? NaN]),
      })),
    );
  });
  return (
    <Chart
      title="Risk against hedge ratio"
      plot={plot}
      says={`The ${termAxis(view.names, risk).label} as more of the liability is hedged, with a line for each mix of ${classes(selected)}. The selected mix stands out.`}
    />
  );
}

/** Risk and reward, as measure.statistic.year, and where the safer strategies lie. */
const AXES = {
  excess: { x: "excess_return.p5", y: "excess_return.mean", safer: "Safer is to the right." },
  cost: {
    x: "economic_cost.p95.last",
    y: "economic_cost.mean.last",
    safer: "Safer is to the left, and cheaper is lower.",
  },
  savings: {
    x: "accumulated_surplus.cvar95.last",
    y: "accumulated_surplus.mean.last",
    safer: "Safer is to the right.",
  },
};

export function Answer({ view, decision }: { view: View; decision: Loaded<Decision> }) {
  const { run, address, selected, recommended } = view;
  const savings = run.kind === "savings";
  const byCost = !!decision.value?.objective.minimise?.some((goal) => goal.measure === "economic_cost");
  const usual = AXES[savings ? "savings" : byCost ? "cost" : "excess"];
  const x = termOf(address.get("x") ?? usual.x);
  const y = termOf(address.get("y") ?? usual.y);
  // Efficiency is judged by excess return, which would mislead beside axes of economic cost.
  const marked = (one: Strategy) => !byCost && one.efficient;
  const missing = new Set(decision.value?.ranking.filter((place) => !place.feasible).map((place) => place.strategy));
  const efficient = ` An efficient one has a higher mean ${savings ? "final surplus" : "excess return"} than every safer one${selected.contributionRate === undefined ? "" : " of its contribution rate"}.`;
  const plot = useLoad([run.id, x, y, selected.id, recommended?.id, byCost, [...missing]], async () => {
    const [xs, ys] = await Promise.all([termValues(run.id, x), termValues(run.id, y)]);
    const points = (keep: (one: Strategy) => boolean) =>
      run.strategies
        .filter((one) => keep(one) && xs.has(one.id) && ys.has(one.id))
        .map((one) => ({
          x: xs.get(one.id) ?? NaN,
          y: ys.get(one.id) ?? NaN,
          id: one.id,
          name: `${one.id}: ${one.label}`,
        }));
    return scatter(termAxis(view.names, x), termAxis(view.names, y), [
      { name: "Misses a bound", colour: COLOUR.other, size: 7, points: points((one) => missing.has(one.id)) },
      {
        name: "Other strategies",
        colour: missing.size > 0 ? COLOUR.inflow : COLOUR.other,
        size: 7,
        points: points((one) => !marked(one) && !missing.has(one.id)),
      },
      {
        name: "Efficient",
        colour: COLOUR.assets,
        size: 8,
        points: points((one) => marked(one) && !missing.has(one.id)),
      },
      { name: "Current", colour: COLOUR.outflow, size: 21, points: points((one) => one.current) },
      { name: "Recommended", colour: COLOUR.recommended, size: 17, points: points((one) => one === recommended) },
      { name: "Selected", colour: COLOUR.selected, size: 11, points: points((one) => one === selected) },
    ]);
  });
  const axis = (key: string, legend: string, term: Term) => (
    <fieldset>
      <legend>{legend}</legend>
      <div class="bar">
        <TermSelect
          view={view}
          term={term}
          onChange={(next) => address.set({ [key]: `${next.measure}.${next.statistic}.${next.year}` })}
        />
      </div>
    </fieldset>
  );
  return (
    <>
      <When loaded={decision}>{(made) => <Verdict view={view} decision={made} />}</When>
      <ObjectiveEditor view={view} objective={decision.value?.objective ?? {}} />
      <Chart
        title="Reward against risk"
        plot={plot}
        onPick={(strategy) => address.set({ strategy })}
        says={`Each dot is a strategy; a click selects it.${byCost ? "" : efficient}${address.get("x") ? "" : " " + usual.safer}`}
      >
        <div class="bar">
          <StrategySelect view={view} />
        </div>
        <details>
          <summary>Change the axes</summary>
          {axis("x", "Across", x)}
          {axis("y", "Up", y)}
        </details>
      </Chart>
      {run.strategies.some((one) => one.hedgeRatio !== selected.hedgeRatio) && <RiskByHedge view={view} risk={x} />}
    </>
  );
}
