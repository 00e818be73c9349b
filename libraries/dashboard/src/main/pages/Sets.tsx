import type { Address } from "../address";
import { call, slice, type Listed } from "../api";
import { capital, moment, size } from "../format";
import { Chart } from "../parts/Chart";
import { Card, isLive, Select, Status, Table } from "../parts/controls";
import { useLoad, When } from "../parts/loading";
import { fan, PERCENTILES, type Axis } from "../parts/plots";

interface Validation {
  passed: boolean;
  scenarios: number;
  limit: number;
  tests: { name: string; year: number; observed: number; expected: number; standardError: number; passed: boolean }[];
}

export function Sets() {
  const sets = useLoad(
    "sets",
    () => call<Listed[]>("/scenario-sets"),
    (all) => all.some(isLive),
  );
  return (
    <>
      <div class="bar">
        <h1>Scenario sets</h1>
      </div>
      <When loaded={sets}>
        {(all) =>
          all.length === 0 ? (
            <div class="card empty">
              <h2>No set is published</h2>
              <p>
                A set lets several studies, and other teams, use the same scenarios. Publish one with{" "}
                <code>alm scenarios publish STUDY.yaml</code>.
              </p>
            </div>
          ) : (
            <div class="card">
              <Table
                label="Scenario sets"
                text={3}
                headings={["Set", "Status", "Size", "Published"]}
                rows={all.map((set) => [
                  <a href={`#/sets/${set.id}`}>{set.name}</a>,
                  <Status run={set} />,
                  size(set),
                  moment(set.acceptedAt),
                ])}
              />
            </div>
          )
        }
      </When>
    </>
  );
}

function axisOf(series: string): Axis {
  const label = series
    .replace(/^indices\.(.*)/, "$1 index")
    .replace(/^zero_yields\.(.*)_(\d+)$/, "$2-year $1 yield")
    .replaceAll("_", " ");
  return { label, unit: series === "short_rate" || series.startsWith("zero_yields") ? "RATE" : "NUMBER" };
}

function Contents({ id, address }: { id: string; address: Address }) {
  const series = address.get("series") ?? "short_rate";
  const head = useLoad(id, () => call<{ series: string[] }>(`/scenario-sets/${id}/head`));
  const plot = useLoad([id, series], async () =>
    fan(
      axisOf(series),
      await slice(id, { view: "scenarios", month: 0, measures: series, statistics: PERCENTILES.join() }),
    ),
  );
  const validation = useLoad(id, () => call<Validation>(`/scenario-sets/${id}/validation`));
  return (
    <>
      <Chart
        title="Year by year"
        plot={plot}
        says={`The ${axisOf(series).label}. In each year, nine scenarios in ten lie within the palest band.`}
      >
        <div class="bar">
          <Select
            label="Series"
            value={series}
            onChange={(next) => address.set({ series: next })}
            options={(head.value?.series ?? [series]).map((name) => [name, capital(axisOf(name).label)])}
          />
        </div>
      </Chart>
      <Card title="Validation">
        <When loaded={validation}>
          {({ passed, tests, scenarios, limit }) => (
            <>
              <p class={passed ? "COMPLETED" : "problem"}>
                {tests.filter((test) => test.passed).length} of {tests.length} comparisons with theory pass, on{" "}
                {scenarios} scenarios. One fails if it misses by more than {limit.toFixed(1)} standard errors.
              </p>
              <Table
                label="Validation"
                headings={["Test", "Year", "Observed", "Expected", "Standard error", "Result"]}
                rows={tests.map((test) => [
                  capital(test.name),
                  test.year,
                  test.observed.toPrecision(5),
                  test.expected.toPrecision(5),
                  test.standardError.toPrecision(2),
                  test.passed ? "Passed" : <strong class="problem">Failed</strong>,
                ])}
              />
            </>
          )}
        </When>
      </Card>
    </>
  );
}

export function SetPage({ id, address }: { id: string; address: Address }) {
  const loaded = useLoad(id, () => call<Listed>(`/scenario-sets/${id}`), isLive);
  return (
    <When loaded={loaded}>
      {(set) => (
        <>
          <h1>{set.name}</h1>
          <p class="soft">
            {size(set)}. A study reuses it with <code>economy: {`{set: ${id}}`}</code>.
          </p>
          {set.status === "COMPLETED" ? (
            <Contents id={id} address={address} />
          ) : (
            <div class="card empty">
              <Status run={set} />
            </div>
          )}
        </>
      )}
    </When>
  );
}
