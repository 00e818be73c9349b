import { call, query, slice } from "../../api";
import { withError } from "../../format";
import { Chart } from "../../parts/Chart";
import { Card, Select, Table } from "../../parts/controls";
import { useLoad, When } from "../../parts/loading";
import { fan, PERCENTILES } from "../../parts/plots";
import { mainRatio, measureAxis, MeasureSelect, statisticName, termAxis, years, type View } from "./view";

export function OverTime({ view }: { view: View }) {
  const { run, address, names } = view;
  const strategy = view.selected.id;
  const measure = address.get("measure") ?? mainRatio(run);
  const year = address.get("year") ?? "average";
  const axis = measureAxis(names, measure);
  const plot = useLoad([run.id, strategy, measure], async () =>
    fan(axis, await slice(run.id, { measures: measure, statistics: PERCENTILES.join(), strategy })),
  );
  const statistics = Object.entries(names.statistics).filter(
    ([name]) => !name.endsWith("100") || measure.endsWith("_ratio"),
  );
  const table = useLoad([run.id, strategy, measure, year], () =>
    Promise.all([
      slice(run.id, {
        measures: measure,
        statistics: statistics.map(([name]) => name).join(),
        strategy,
        ...(year === "average" ? { view: "averages" } : { year }),
      }),
      call<Record<string, number>>(`/runs/${run.id}/errors${query({ strategy, measure, year })}`),
    ]),
  );
  return (
    <>
      <Chart
        title="Year by year"
        plot={plot}
        says={
          run.deterministic
            ? `The ${axis.label} on the central path.`
            : `The ${axis.label} under strategy ${strategy}. In each year, nine scenarios in ten lie within the palest band, and half within the darkest.`
        }
      >
        <div class="bar">
          <MeasureSelect names={names} value={measure} onChange={(next) => address.set({ measure: next })} />
        </div>
      </Chart>
      <Card title="Statistics" says={`Of the ${axis.label}, with 95% intervals for sampling error.`}>
        <div class="bar">
          <Select
            label="When"
            value={year}
            options={[["average", "Average over the years"], ...years(run)]}
            onChange={(next) => address.set({ year: next === "average" ? undefined : next })}
          />
        </div>
        <When loaded={table}>
          {([rows, errors]) => (
            <Table
              label="Statistics"
              headings={["Statistic", axis.label]}
              rows={rows.flatMap((row) =>
                statistics.map(([statistic, phrase]) => [
                  statisticName(phrase),
                  withError(row.at(statistic), errors[statistic], termAxis(names, { measure, statistic, year }).unit),
                ]),
              )}
            />
          )}
        </When>
      </Card>
    </>
  );
}
