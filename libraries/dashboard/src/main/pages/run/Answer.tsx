import { termValues, type Decision, type Strategy, type Term } from "../../api";
import { classes, mix, withError } from "../../format";
import { Chart } from "../../parts/Chart";
import { Table } from "../../parts/controls";
import { useLoad, When, type Loaded } from "../../parts/loading";
import { COLOUR, lines, scatter } from "../../parts/plots";
import { ObjectiveEditor } from "./ObjectiveEditor";
import { StrategySelect, termAxis, termOf, TermSelect, type View } from "./view";

function Verdict({ view, decision }: { view: View; decision: Decision }) {
  const { verdict, terms, ranking, leaders } = decision;
  const rows = ranking
    .filter((place, rank) => (leaders.length < 2 ? rank < 6 : leaders.some((one) => one.strategy === place.strategy)))
    .map((place, rank) => {
      const leader = leaders.find((one) => one.strategy === place.strategy);
      const standing = !place.feasible
        ? "Misses a bound"
        : rank === 0
          ? "Best"
          : !leader
            ? ""
            : leader.tied
              ? "Too close to call"
              : "Behind";
      return [
        <a href={view.address.link({ strategy: place.strategy })}>
          {place.strategy}: {view.run.strategies[place.strategy]?.label}
        </a>,
        ...terms.map((term, at) => withError(place.values[at], leader?.errors[at], term.unit)),
        standing,
      ];
    });
  return (
    <section class={`card answer ${ranking[0]?.feasible ? "" : "missed"}`}>
      <h2>{verdict.headline}</h2>
      <p>
        {verdict.reason} {verdict.certainty}
      </p>
      <Table
        label="The leading strategies"
        headings={["The leading strategies", ...terms.map((term) => term.label), "Standing"]}
        rows={rows}
      />
      {leaders.length > 0 && (
        <small>
          ± is a 95% interval for sampling error; it says nothing of the assumptions. Strategies share their scenarios,
          so a gap is known better than either figure. Strategies with equal figures are shown once.
        </small>
      )}
    </section>
  );
}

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

export function Answer({ view, decision }: { view: View; decision: Loaded<Decision> }) {
  const { run, address, selected, recommended } = view;
  const savings = run.kind === "savings";
  const x = termOf(address.get("x") ?? (savings ? "accumulated_surplus.cvar95.last" : "excess_return.p5"));
  const y = termOf(address.get("y") ?? (savings ? "accumulated_surplus.mean.last" : "excess_return.mean"));
  const plot = useLoad([run.id, x, y, selected.id, recommended?.id], async () => {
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
      { name: "Other strategies", colour: COLOUR.other, size: 7, points: points((one) => !one.efficient) },
      { name: "Efficient", colour: COLOUR.assets, size: 8, points: points((one) => one.efficient) },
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
        says={`Each dot is a strategy; a click selects it. An efficient one has a higher mean ${savings ? "final surplus" : "excess return"} than every safer one${selected.contributionRate === undefined ? "" : " of its contribution rate"}.${address.get("x") ? "" : " Safer is to the right."}`}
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
