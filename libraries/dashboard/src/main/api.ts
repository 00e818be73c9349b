/** The gateway's routes, and the shapes of their answers. */

export type Unit = "MONEY" | "RATE" | "NUMBER";
export type Cell = string | number | null;

export interface Problem {
  file: string;
  line: number;
  key: string;
  message: string;
}

export interface Strategy {
  id: number;
  label: string;
  weights: Record<string, number>;
  glidePath?: string;
  hedgeRatio: number;
  contributionRate?: number;
  current: boolean;
  openingSwapNotional?: number;
  rateRiskHedged?: number;
  limitBreaches: Record<string, number>;
  efficient: boolean;
  leastRisky: boolean;
  measures: Record<string, Record<string, number> | undefined>;
  paths?: { name: string }[];
}

export interface Listed {
  id: string;
  name: string;
  workspace: string;
  status: "QUEUED" | "RUNNING" | "COMPLETED" | "FAILED" | "CANCELLED";
  acceptedAt: string;
  scenarios: number;
  years: number;
  batches: number;
  batchesDone: number;
  seed?: number;
  cause?: string;
}

export interface Run extends Listed {
  kind: "pension" | "savings";
  strategyCount: number;
  deterministic: boolean;
  strategies: Strategy[];
}

export interface Input {
  study: string;
  set: string[];
  values: Record<string, string>;
  files: Record<string, string>;
}

/** The year is a number, "average" or "last". */
export interface Term {
  measure: string;
  statistic: string;
  year: string;
}

export type Objective = Partial<
  Record<
    "maximise" | "minimise" | "constraints",
    (Term & Partial<Record<"weight" | "atMost" | "atLeast", number | string>>)[]
  >
>;

/** One figure under the current and the proposed strategy, with the standard error of the difference. */
export interface Effect {
  label: string;
  unit: Unit;
  current: number;
  proposed: number;
  error: number | null;
  better: boolean;
  clear: boolean;
}

/** A default of version 1 of the study file that version 2 changes. */
export interface Convention {
  key: string;
  versionOne: string;
  versionTwo: string;
}

export interface Decision {
  objective: Objective;
  verdict: { headline: string; reason: string; certainty: string; change: string };
  cautions: { code: string; text: string }[];
  recommended: number | null;
  current: number | null;
  change: { proposed: number; effects: Effect[] } | null;
  terms: { label: string; unit: Unit }[];
  ranking: { strategy: number; feasible: boolean; values: number[]; sameAs: number | null }[];
  leaders: { strategy: number; errors: number[]; gap: number; gapError: number; tied: boolean }[];
}

export interface Names {
  measures: { name: string; label: string; unit: Unit }[];
  statistics: Record<string, string>;
}

export interface Session {
  name: string;
  role: "viewer" | "analyst" | "admin";
  workspaces: string[];
}

/** A request that the gateway refused, or that did not reach it (status 0). */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }

  static of(thrown: unknown): Refusal {
    return thrown instanceof Refusal
      ? thrown
      : new Refusal(0, thrown instanceof Error ? thrown.message : String(thrown));
  }
}

export function query(parameters: Record<string, string | number | undefined>): string {
  const text = new URLSearchParams(
    Object.entries(parameters).flatMap(([key, value]) =>
      value === undefined || value === "" ? [] : [[key, String(value)]],
    ),
  ).toString();
  return text && "?" + text;
}

export async function call<T>(path: string, method = "GET", body?: unknown): Promise<T> {
  const response = await fetch("/api/v1" + path, {
    method,
    headers: { "Content-Type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
  }).catch(() => {
    throw new Refusal(0, "The gateway cannot be reached.");
  });
  if (response.ok) return (response.status === 204 ? undefined : await response.json()) as T;
  const details = (await response.json().catch(() => ({}))) as { detail?: string; problems?: Problem[] };
  throw new Refusal(
    response.status,
    details.detail ??
      (response.status === 413
        ? "The files are larger than the gateway accepts."
        : `The gateway answered ${response.status}.`),
    details.problems,
  );
}

/** One row of a slice: its dimensions and statistics by name. */
export interface Row {
  measure: string;
  at: (column: string) => number;
}

export async function slice(id: string, parameters: Record<string, string | number | undefined>): Promise<Row[]> {
  const { columns, rows } = await call<{ columns: string[]; rows: Cell[][] }>(`/cube/${id}${query(parameters)}`);
  return rows.map((row) => ({
    measure: String(row[columns.indexOf("measure")]),
    at: (column) => Number(row[columns.indexOf(column)]),
  }));
}

/** By strategy. */
export async function termValues(id: string, term: Term): Promise<Map<number, number>> {
  const rows = await slice(id, {
    view: term.year === "average" ? "averages" : "summaries",
    measures: term.measure,
    statistics: term.statistic,
    year: /^\d/.test(term.year) ? term.year : undefined,
  });
  // Years ascend, so the last one stays.
  return new Map(rows.map((row) => [row.at("strategy"), row.at(term.statistic)]));
}

export function base64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(new Refusal(0, "A file has changed or gone since it was chosen. Choose it again."));
    reader.readAsDataURL(file);
  });
}
