import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../api";
import { Card, Field } from "../parts/controls";
import { isReadable, keysAt, valueAt, withValue } from "./studyText";

/** By section, then by key. Those that a study lacks are left out. */
const FIELDS: Record<string, Record<string, string>> = {
  Study: {
    name: "Name",
    valuationDate: "Valuation date",
    "simulation.scenarios": "Scenarios",
    "simulation.years": "Years",
    "simulation.seed": "Seed",
  },
  Assumptions: {
    "economy.rates.initial": "Short rate today",
    "economy.rates.mean": "Short rate in the long run",
    "economy.rates.volatility": "Volatility of the short rate",
    "economy.inflation.mean": "Inflation",
    "economy.wages.realGrowth": "Real growth of wages",
    "assumptions.funding.interest": "Funding interest rate",
    "plan.benefit.accrualRate": "Accrual rate",
    "plan.retirement.age": "Retirement age",
    "plan.indexation": "Indexation",
    "assets.fundingRatio": "Opening funding ratio",
    "assets.value": "Opening assets",
    "assets.expenses": "Expenses",
    "crediting.mode": "Crediting: best-rate or covered",
    "crediting.targetSpread": "Target over the market rate",
    "book.surrenderRate.base": "Base surrender rate",
    "book.surrenderRate.sensitivity": "Sensitivity of surrenders",
  },
  Strategies: {
    "strategies.current.mix": "Current mix",
    "strategies.current.hedgeRatio": "Current hedge ratio",
    "strategies.current.contributionRate": "Current contribution rate",
    "strategies.hedgeRatios": "Hedge ratios",
    "strategies.contributionRates": "Contribution rates",
    "strategies.frontier.mixes": "Mixes on the frontier",
  },
};

function fieldsOf(text: string) {
  const mixes = Object.fromEntries(
    keysAt(text, "strategies.mixes").map((key) => [
      `strategies.mixes.${key}`,
      /^\d+$/.test(key) ? `Mix ${Number(key) + 1}` : `Weight of ${key}`,
    ]),
  );
  return Object.entries(FIELDS).map(([title, labels]) => ({
    title,
    fields: Object.entries(title === "Strategies" ? { ...mixes, ...labels } : labels).flatMap(([key, label]) => {
      const value = valueAt(text, key);
      return value === undefined ? [] : [{ key, label, value }];
    }),
  }));
}

/** The main keys as fields, and the whole text below them. The text is what is sent. */
export function StudyForm({
  text,
  problems,
  onChange,
}: {
  text: string;
  problems: Problem[];
  onChange: (text: string) => void;
}) {
  // The fields are read from the text as it was before they were typed in, so that typing is never reformatted.
  const [base, setBase] = useState(text);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const sections = useMemo(() => (isReadable(base) ? fieldsOf(base) : []), [base]);
  const change = (key: string, value: string) => {
    setTyped({ ...typed, [key]: value });
    onChange(withValue(text, key, value, key === "name"));
  };
  const within = (inner: string, outer: string) => `${inner}.`.startsWith(`${outer}.`);
  return (
    <>
      {sections
        .filter(({ fields }) => fields.length > 0)
        .map(({ title, fields }) => (
          <Card
            title={title}
            says={
              title === "Strategies"
                ? "Each is a rate, a list such as [0%, 50%], or a range. Every combination is projected."
                : undefined
            }
          >
            <div class="fields">
              {fields.map(({ key, label, value }) => (
                <Field
                  key={key}
                  label={label}
                  value={typed[key] ?? value}
                  wide={key === "name" || value.length > 36}
                  onChange={(next) => change(key, next)}
                  problems={problems
                    .filter(
                      (problem) =>
                        within(problem.key, key) || (problem.key === "strategies.mixes" && within(key, problem.key)),
                    )
                    .map((problem) => problem.message)}
                />
              ))}
            </div>
          </Card>
        ))}
      <details class="card" open={sections.length === 0 || undefined}>
        <summary>The whole study file</summary>
        <textarea
          aria-label="The whole study file"
          rows={28}
          wrap="off"
          spellcheck={false}
          value={text}
          onInput={(event) => {
            setBase(event.currentTarget.value);
            setTyped({});
            onChange(event.currentTarget.value);
          }}
        />
      </details>
    </>
  );
}
