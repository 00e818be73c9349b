import { slice, type Row, type Unit } from "../../api";
import { figure } from "../../format";
import { Chart } from "../../parts/Chart";
import { Card, Select, Table } from "../../parts/controls";
import { useLoad, When } from "../../parts/loading";
import { COLOUR, lines, YEARS } from "../../parts/plots";
import { mainRatio, measureAxis, MeasureSelect, type View } from "./view";

const TRACED = {
  pension: [
    "asset_return",
    "excess_return",
    "assets",
    "funding_liability",
    "funding_ratio",
    "solvency_ratio",
    "employer_contribution_rate",
  ],
  savings: [
    "asset_return",
    "credited_rate",
    "assets",
    "provision",
    "cover_ratio",
    "surrenders",
    "insurer_result",
    "capital_injection",
  ],
};

function Trace({ view, scenario, name }: { view: View; scenario: number; name: string }) {
  const { run, names } = view;
  const measures = TRACED[run.kind].filter((measure) => names.measures.some((known) => known.name === measure));
  const path = useLoad([run.id, view.selected.id, scenario], async () =>
    (
      await Promise.all([
        slice(run.id, { view: "scenarios", scenario, measures: "short_rate,price_index" }),
        slice(run.id, { view: "outcomes", scenario, strategy: view.selected.id, measures: measures.join() }),
      ])
    ).flat(),
  );
  const columns: { name: string; label: string; unit: Unit }[] = [
    { name: "short_rate", label: "short rate", unit: "RATE" },
    { name: "price_index", label: "prices", unit: "NUMBER" },
    ...measures.map((measure) => ({ ...measureAxis(names, measure), name: measure })),
  ];
  return (
    <Card title={`${name}, year by year`} says="The economy of that path, and what it does to the balance sheet.">
      <When loaded={path}>
        {(rows) => (
          <Table
            label="The path"
            headings={["Year", ...columns.map((column) => column.label)]}
            rows={Array.from({ length: run.years + 1 }, (_, year) => [
              year,
              ...columns.map((column) =>
                figure(
                  rows.find((row) => row.at("year") === year && row.measure === column.name)?.at("mean"),
                  column.unit,
                ),
              ),
            ])}
          />
        )}
      </When>
    </Card>
  );
}

export function Worst({ view }: { view: View }) {
  const { run, address, selected } = view;
  const ratio = measureAxis(view.names, mainRatio(run)).label;
  const worst = useLoad([run.id, selected.id], () =>
    slice(run.id, {
      view: "outcomes",
      by: "scenario",
      strategy: selected.id,
      measures: mainRatio(run),
      statistics: "minimum",
      order: "minimum",
      limit: run.deterministic ? 100 : 8,
    }),
  );
  const nameOf = (scenario: number) => selected.paths?.[scenario]?.name ?? `Scenario ${scenario}`;
  return (
    <When loaded={worst}>
      {(rows) =>
        rows[0] ? (
          <Paths
            view={view}
            worst={rows}
            ratio={ratio}
            nameOf={nameOf}
            chosen={(rows.find((row) => String(row.at("scenario")) === address.get("scenario")) ?? rows[0]).at(
              "scenario",
            )}
          />
        ) : (
          <p>This run has no {ratio}.</p>
        )
      }
    </When>
  );
}

function Paths({
  view,
  worst,
  chosen,
  ratio,
  nameOf,
}: {
  view: View;
  worst: Row[];
  chosen: number;
  ratio: string;
  nameOf: (scenario: number) => string;
}) {
  const { run, address } = view;
  const measure = address.get("measure") ?? mainRatio(run);
  const ids = worst.map((row) => row.at("scenario"));
  const plot = useLoad([run.id, view.selected.id, measure, chosen, ids], async () => {
    const rows = await slice(run.id, {
      view: "outcomes",
      by: "scenario,year",
      strategy: view.selected.id,
      scenario: ids.join(),
      measures: measure,
    });
    return lines(
      YEARS,
      measureAxis(view.names, measure),
      ids.map((id) => ({
        name: nameOf(id),
        colour: id === chosen ? COLOUR.selected : run.deterministic ? undefined : COLOUR.other,
        points: rows.filter((row) => row.at("scenario") === id).map((row) => [row.at("year"), row.at("mean")]),
      })),
    );
  });
  return (
    <>
      <Chart
        title={run.deterministic ? "The paths" : "The worst scenarios"}
        plot={plot}
        says={
          run.deterministic
            ? "The central path and each what-if."
            : `The ${ids.length} scenarios in which the ${ratio} falls lowest in any year.`
        }
      >
        <div class="bar">
          <Select
            label="Scenario"
            value={chosen}
            onChange={(scenario) => address.set({ scenario })}
            options={worst.map((row) => [
              row.at("scenario"),
              `${nameOf(row.at("scenario"))}: falls to ${figure(row.at("minimum"), "RATE")}`,
            ])}
          />
          <MeasureSelect names={view.names} value={measure} onChange={(next) => address.set({ measure: next })} />
        </div>
      </Chart>
      <Trace view={view} scenario={chosen} name={nameOf(chosen)} />
    </>
  );
}
