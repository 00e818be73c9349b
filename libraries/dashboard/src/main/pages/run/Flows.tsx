/** Populations, cash flows and liquidity of a plan; rates, reserves and flows of a savings book. */
import { slice, type Row } from "../../api";
import { Chart } from "../../parts/Chart";
import { useLoad } from "../../parts/loading";
import { bars, COLOUR, fan, lines, PERCENTILES, YEARS, type Axis, type Plot } from "../../parts/plots";
import type { View } from "./view";

const MONEY: Axis = { label: "amount", unit: "MONEY" };
const CHANCE: Axis = { label: "chance", unit: "RATE" };

/** By measure: its name in the legend, and perhaps its colour and stack. */
type Parts = Record<string, [name: string, colour?: string, stack?: string]>;

function series(rows: Row[], parts: Parts, statistic: string) {
  return Object.entries(parts)
    .map(([measure, [name, colour, stack]]) => ({
      name,
      colour,
      stack,
      points: rows
        .filter((row) => row.measure === measure)
        .map((row): [number, number] => [row.at("year"), row.at(statistic)]),
    }))
    .filter((one) => one.points.some(([, value]) => value !== 0 || statistic !== "mean"));
}

function usePlot(view: View, parameters: Record<string, string | number | undefined>, draw: (rows: Row[]) => Plot) {
  return useLoad([view.run.id, parameters], async () => draw(await slice(view.run.id, parameters)));
}

function Yearly(props: {
  view: View;
  title: string;
  says: string;
  y: Axis;
  parts: Parts;
  draw: (x: Axis, y: Axis, all: ReturnType<typeof series>) => Plot;
}) {
  const statistic = props.y === CHANCE ? "probability_positive" : "mean";
  const plot = usePlot(
    props.view,
    { strategy: props.view.selected.id, measures: Object.keys(props.parts).join(), statistics: statistic },
    (rows) => props.draw(YEARS, props.y, series(rows, props.parts, statistic)),
  );
  return <Chart title={props.title} says={props.says} plot={plot} />;
}

export function Members({ view }: { view: View }) {
  const people: Parts = {
    actives: ["At work", COLOUR.assets, "all"],
    deferred_members: ["Deferred", COLOUR.inflow, "all"],
    pensioners: ["Retired", COLOUR.outflow, "all"],
    disabled_members: ["Disabled", "#7a4a12", "all"],
    survivors: ["Survivors", COLOUR.outflow2, "all"],
    orphans: ["Orphans", COLOUR.other, "all"],
  };
  const populations = usePlot(
    view,
    { view: "liabilities", measures: Object.keys(people).join(), scenario: view.run.deterministic ? 0 : undefined },
    (rows) => bars(YEARS, { label: "people", unit: "NUMBER" }, series(rows, people, "mean")),
  );
  const need = usePlot(
    view,
    { strategy: view.selected.id, measures: "liquidity_need", statistics: PERCENTILES.join() },
    (rows) => fan({ label: "outgo less contributions", unit: "MONEY" }, rows),
  );
  return (
    <div class="pair">
      <Chart
        title="Members"
        says="The expected number of people in each state, whatever the strategy."
        plot={populations}
      />
      <Yearly
        view={view}
        title="Cash flows"
        says="What comes in, beside benefits and expenses: means over the scenarios."
        y={MONEY}
        draw={bars}
        parts={{
          income: ["Contributions", COLOUR.inflow, "in"],
          investment_income: ["Investment income", COLOUR.assets, "in"],
          outgo: ["Benefits and expenses", COLOUR.outflow],
        }}
      />
      <Chart
        title="Need for liquidity"
        says="What the assets must provide each year. Below zero, money comes in."
        plot={need}
      />
      <Yearly
        view={view}
        title="Forced sales"
        says="The chance that cash and investment income do not meet that need."
        y={CHANCE}
        draw={bars}
        parts={{ forced_sale: ["Assets must be sold", COLOUR.outflow] }}
      />
    </div>
  );
}

export function Book({ view }: { view: View }) {
  const strategy = view.selected.id;
  const rate: Axis = { label: "credited rate", unit: "RATE" };
  const credited = usePlot(view, { strategy, measures: "credited_rate", statistics: PERCENTILES.join() }, (rows) =>
    fan(rate, rows),
  );
  const generations = usePlot(
    view,
    {
      view: "credited_rates",
      by: "generation,opened,year",
      strategy,
      measures: "credited_rate",
      scenario: view.run.deterministic ? 0 : undefined,
    },
    (rows) =>
      lines(
        YEARS,
        rate,
        [...new Set(rows.map((row) => row.at("generation")))].map((generation) => {
          const own = rows.filter((row) => row.at("generation") === generation);
          return { name: String(own[0]?.at("opened")), points: own.map((row) => [row.at("year"), row.at("mean")]) };
        }),
      ),
  );
  return (
    <>
      <Yearly
        view={view}
        title="Asset against liability flows"
        says="What the assets and premiums bring in, beside what policyholders take out: means over the scenarios."
        y={MONEY}
        draw={bars}
        parts={{
          asset_flows: ["Coupons, dividends, redemptions", COLOUR.assets, "in"],
          income: ["Premiums", COLOUR.inflow, "in"],
          maturities: ["Maturities", COLOUR.outflow, "out"],
          surrenders: ["Surrenders", COLOUR.outflow2, "out"],
        }}
      />
      <div class="pair">
        <Chart title="Credited rate" says="The range of the rate over the whole book." plot={credited} />
        <Chart title="By generation" says="Each generation's mean rate. Older ones are paler." plot={generations} />
        <Yearly
          view={view}
          title="Reserves"
          says="The mean of each reserve at the year's end."
          y={MONEY}
          draw={lines}
          parts={{
            profit_sharing_reserve: ["Profit-sharing reserve", COLOUR.outflow],
            capitalisation_reserve: ["Capitalisation reserve", COLOUR.assets],
          }}
        />
        <Yearly
          view={view}
          title="Calls on the insurer"
          says="The chance of each, year by year."
          y={CHANCE}
          draw={lines}
          parts={{
            guarantee_cost: ["A guarantee bites", COLOUR.outflow],
            capital_injection: ["Capital is put in", COLOUR.assets],
          }}
        />
      </div>
    </>
  );
}
