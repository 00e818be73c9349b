import type { Address } from "../address";
import { call, slice, type Decision, type Input, type Names, type Run } from "../api";
import { moment } from "../format";
import { Chart } from "../parts/Chart";
import { Card, Select, Table } from "../parts/controls";
import { useLoad, When } from "../parts/loading";
import { COLOUR, lines, YEARS } from "../parts/plots";
import { Cautions } from "./run/Verdict";
import { mainRatio, measureAxis, MeasureSelect } from "./run/view";

interface Side {
  letter: string;
  run: Run;
  inputs: Record<string, string>;
  decision: Decision;
  measures: string[];
}

async function side(letter: string, id: string): Promise<Side> {
  const [run, input, decision, rows] = await Promise.all([
    call<Run>(`/runs/${id}`),
    call<Input>(`/runs/${id}/input`),
    call<Decision>(`/runs/${id}/decision`),
    slice(id, { view: "averages", strategy: 0 }),
  ]);
  const files = Object.entries(input.files).map(([path, digest]): [string, string] => [
    `contents of ${path}`,
    digest.slice(0, 12),
  ]);
  return {
    letter,
    run,
    decision,
    inputs: { ...input.values, ...Object.fromEntries(files) },
    measures: rows.map((row) => row.measure),
  };
}

function Differences({ a, b, address, names }: { a: Side; b: Side; address: Address; names: Names }) {
  const measure = address.get("measure") ?? (a.run.kind === b.run.kind ? mainRatio(a.run) : "assets");
  const strategyOf = (one: Side) =>
    address.get(`strategy${one.letter}`) ?? one.decision.recommended ?? one.decision.ranking[0]?.strategy ?? 0;
  const plot = useLoad([a.run.id, b.run.id, strategyOf(a), strategyOf(b), measure], async () => {
    const series = await Promise.all(
      [a, b].map(async (one) => {
        const rows = await slice(one.run.id, {
          strategy: strategyOf(one),
          measures: measure,
          statistics: "p5,p50,p95",
        });
        const [dark, pale] = one === a ? [COLOUR.assets, COLOUR.inflow] : [COLOUR.outflow, COLOUR.outflow2];
        return Object.entries({ p5: "5th percentile", p50: "median", p95: "95th percentile" }).map(
          ([statistic, name]) => ({
            name: `${one.letter}, ${name}`,
            colour: statistic === "p50" ? dark : pale,
            points: rows.map((row): [number, number] => [row.at("year"), row.at(statistic)]),
          }),
        );
      }),
    );
    return lines(YEARS, measureAxis(names, measure), series.flat());
  });
  const keys = Object.keys({ ...a.inputs, ...b.inputs }).filter((key) => a.inputs[key] !== b.inputs[key]);
  return (
    <>
      <div class="pair">
        {[a, b].map((one) => (
          <Card title={`${one.letter}: ${one.run.name}`}>
            <p>
              <strong>{one.decision.verdict.headline}</strong>
            </p>
            <Cautions decision={one.decision} />
            <p>
              {one.decision.verdict.reason} {one.decision.verdict.certainty} {one.decision.verdict.change}
            </p>
          </Card>
        ))}
      </div>
      <Card title="Inputs that differ" says={keys.length === 0 ? "The two runs have the same inputs." : undefined}>
        {keys.length > 0 && (
          <Table
            label="Inputs that differ"
            text={3}
            headings={["Key", "A", "B"]}
            rows={keys.map((key) => [key, a.inputs[key] ?? "not given", b.inputs[key] ?? "not given"])}
          />
        )}
      </Card>
      <Chart
        title="Year by year"
        plot={plot}
        says={`The ${measureAxis(names, measure).label} in each run: its median, and the range of nine scenarios in ten.`}
      >
        <div class="bar">
          <MeasureSelect
            names={{
              ...names,
              measures: names.measures.filter(({ name }) => a.measures.includes(name) && b.measures.includes(name)),
            }}
            value={measure}
            onChange={(next) => address.set({ measure: next })}
          />
          {[a, b].map((one) => (
            <Select
              label={`Strategy of ${one.letter}`}
              value={strategyOf(one)}
              onChange={(next) => address.set({ [`strategy${one.letter}`]: next })}
              options={one.run.strategies.map(({ id, label }) => [id, `${id}: ${label}`])}
            />
          ))}
        </div>
      </Chart>
    </>
  );
}

export function Compare({ address, names }: { address: Address; names: Names }) {
  const runs = useLoad("runs", async () => (await call<Run[]>("/runs")).filter((run) => run.status === "COMPLETED"));
  const a = runs.value?.find((run) => run.id === address.get("a")) ?? runs.value?.[0];
  const b =
    runs.value?.find((run) => run.id === address.get("b")) ??
    runs.value?.find((run) => run !== a && run.name === a?.name) ??
    runs.value?.find((run) => run !== a && run.kind === a?.kind) ??
    runs.value?.find((run) => run !== a);
  const gone = runs.value && ["a", "b"].map(address.get).find((id) => id && id !== a?.id && id !== b?.id);
  const sides = useLoad([a?.id, b?.id], async () => a && b && Promise.all([side("A", a.id), side("B", b.id)]));
  return (
    <>
      <div class="bar">
        <h1>Compare two runs</h1>
      </div>
      {gone && <p class="warning">Run {gone} is not among your completed runs, so another is shown.</p>}
      <When loaded={runs}>
        {(all) =>
          !a || !b ? (
            <div class="card empty">
              <h2>Two completed runs are needed</h2>
              <p>Copy a run, change one thing, and come back.</p>
            </div>
          ) : (
            <>
              <div class="bar">
                {(["a", "b"] as const).map((key) => (
                  <Select
                    label={`Run ${key.toUpperCase()}`}
                    value={{ a, b }[key].id}
                    onChange={(id) =>
                      address.set({
                        a: a.id,
                        b: b.id,
                        [key]: id,
                        strategyA: undefined,
                        strategyB: undefined,
                        measure: undefined,
                      })
                    }
                    options={all.map((run) => [
                      run.id,
                      `${run.name}, ${moment(run.acceptedAt)}, ${run.id.slice(0, 4)}`,
                    ])}
                  />
                ))}
              </div>
              <When loaded={sides}>
                {(both) => both && <Differences a={both[0]} b={both[1]} address={address} names={names} />}
              </When>
            </>
          )
        }
      </When>
    </>
  );
}
