import { useState } from "preact/hooks";
import type { Objective, Term } from "../../api";
import { Field, Select } from "../../parts/controls";
import { mainRatio, termAxis, TermSelect, type View } from "./view";

const AIMS = { maximise: "Maximise", minimise: "Minimise", atMost: "Keep at most", atLeast: "Keep at least" };

interface Line {
  aim: keyof typeof AIMS;
  term: Term;
  figure: string;
}

const isGoal = (aim: Line["aim"]) => aim === "maximise" || aim === "minimise";

function linesOf(view: View, objective: Objective): Line[] {
  return (["maximise", "minimise", "constraints"] as const).flatMap((key) =>
    (objective[key] ?? []).map(({ measure, statistic, year, ...figures }): Line => {
      const term = { measure, statistic, year };
      if (key !== "constraints") return { aim: key, term, figure: String(figures.weight) };
      const bound = figures.atMost ?? figures.atLeast;
      const isRate = typeof bound === "number" && termAxis(view.names, term).unit === "RATE";
      return {
        aim: figures.atMost === undefined ? "atLeast" : "atMost",
        term,
        figure: isRate ? `${Number((100 * bound).toPrecision(12))}%` : String(bound),
      };
    }),
  );
}

function objectiveOf(lines: Line[]): Objective {
  const objective: Objective = {};
  for (const { aim, term, figure } of lines)
    (objective[isGoal(aim) ? aim : "constraints"] ??= []).push({ ...term, [isGoal(aim) ? "weight" : aim]: figure });
  return objective;
}

export function ObjectiveEditor({ view, objective }: { view: View; objective: Objective }) {
  const [edited, setLines] = useState<Line[]>();
  const lines = edited ?? linesOf(view, objective);
  const change = (place: number, changes: Partial<Line>) =>
    setLines(lines.map((line, at) => (at === place ? { ...line, ...changes } : line)));
  const added: Line = {
    aim: "atMost",
    term: { measure: mainRatio(view.run), statistic: "probability_below_100", year: "last" },
    figure: "10%",
  };
  return (
    <details class="card">
      <summary>Change the objective</summary>
      <p class="soft">
        Among the strategies that keep every bound, the best weighted sum of the goals wins. Rates count as decimals in
        that sum. No new run is needed.
        {view.run.strategies.some((one) => one.current) &&
          ' A bound of "current" is the figure of the current strategy.'}
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          view.address.set({ objective: JSON.stringify(objectiveOf(lines)), strategy: undefined });
        }}
      >
        {lines.map((line, place) => (
          <fieldset class="bar" aria-label={`Line ${place + 1} of the objective`}>
            <Select
              label="Aim"
              value={line.aim}
              options={Object.entries(AIMS)}
              onChange={(chosen) => {
                const aim = chosen as Line["aim"];
                change(place, { aim, figure: isGoal(aim) === isGoal(line.aim) ? line.figure : isGoal(aim) ? "1" : "" });
              }}
            />
            <TermSelect view={view} term={line.term} onChange={(term) => change(place, { term })} />
            <Field
              label={isGoal(line.aim) ? "Weight" : "Bound"}
              size={7}
              value={line.figure}
              onChange={(figure) => change(place, { figure })}
            />
            <button type="button" class="quiet" onClick={() => setLines(lines.filter((other) => other !== line))}>
              Remove
            </button>
          </fieldset>
        ))}
        <div class="actions">
          <button class="primary">Apply</button>
          <button type="button" onClick={() => setLines([...lines, added])}>
            Add a line
          </button>
          <button
            type="button"
            onClick={() => {
              setLines(undefined);
              view.address.set({ objective: undefined, strategy: undefined });
            }}
          >
            Back to the study's
          </button>
        </div>
      </form>
    </details>
  );
}
