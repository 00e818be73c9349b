/** What every tab of a completed run is given, and the controls that they share. */
import type { Address } from "../../address";
import type { Names, Run, Strategy, Term } from "../../api";
import { capital } from "../../format";
import { Select } from "../../parts/controls";
import type { Axis } from "../../parts/plots";

export interface View {
  run: Run;
  address: Address;
  /** With only the measures that the run has. */
  names: Names;
  selected: Strategy;
  /** Absent if the verdict recommends none. */
  recommended?: Strategy;
}

export const mainRatio = (run: Run) => (run.kind === "savings" ? "cover_ratio" : "funding_ratio");

export function measureAxis(names: Names, measure: string): Axis {
  return (
    names.measures.find((known) => known.name === measure) ?? { label: measure.replaceAll("_", " "), unit: "NUMBER" }
  );
}

export function termAxis(names: Names, term: Term): Axis {
  const { label, unit } = measureAxis(names, term.measure);
  const when = term.year === "average" ? "" : term.year === "last" ? " at the end" : ` in year ${term.year}`;
  return {
    label: (names.statistics[term.statistic] ?? "{}").replace("{}", label) + when,
    unit: term.statistic.startsWith("probability") ? "RATE" : unit,
  };
}

/** Written measure.statistic.year in the address. */
export function termOf(text: string): Term {
  const [measure = "", statistic = "mean", year = "average"] = text.split(".");
  return { measure, statistic, year };
}

export const years = (run: Run) =>
  Array.from({ length: run.years }, (_, at): [string, string] => [String(at + 1), `Year ${at + 1}`]);

export function MeasureSelect({
  names,
  value,
  onChange,
}: {
  names: Names;
  value: string;
  onChange: (measure: string) => void;
}) {
  return (
    <Select
      label="Measure"
      value={value}
      onChange={onChange}
      options={names.measures
        .map((known): [string, string] => [known.name, capital(known.label)])
        .sort((a, b) => a[1].localeCompare(b[1]))}
    />
  );
}

export function TermSelect({ view, term, onChange }: { view: View; term: Term; onChange: (term: Term) => void }) {
  const statistics = Object.entries(view.names.statistics).filter(([name]) => name !== "minimum" && name !== "maximum");
  return (
    <>
      <MeasureSelect
        names={view.names}
        value={term.measure}
        onChange={(measure) => onChange({ ...term, measure, year: measure === "economic_cost" ? "last" : term.year })}
      />
      <Select
        label="Statistic"
        value={term.statistic}
        onChange={(statistic) => onChange({ ...term, statistic })}
        options={statistics.map(([name, phrase]) => [name, statisticName(phrase)])}
      />
      <Select
        label="When"
        value={term.year}
        onChange={(year) => onChange({ ...term, year })}
        options={[["average", "Average"], ["last", "At the end"], ...years(view.run)]}
      />
    </>
  );
}

export const statisticName = (phrase: string) => capital(phrase.replace(/( of)? \{\}/, ""));

export function StrategySelect({ view }: { view: View }) {
  return (
    <Select
      label="Strategy"
      value={view.selected.id}
      onChange={(strategy) => view.address.set({ strategy })}
      options={view.run.strategies.map((one) => [
        one.id,
        `${one.id}: ${one.label}${one.current ? " (current)" : ""}${one === view.recommended ? " (recommended)" : ""}`,
      ])}
    />
  );
}
