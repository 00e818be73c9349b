import type { Cell, Listed, Strategy, Unit } from "./api";

const number = (value: number, options: Intl.NumberFormatOptions) =>
  value.toLocaleString("en", options).replace(/^-(?=[0.]+%?$)/, "");
const decimals = (count: number) => ({ minimumFractionDigits: count, maximumFractionDigits: count });

export function figure(value: number | null | undefined, unit: Unit): string {
  if (value === null || value === undefined) return "";
  if (unit === "RATE") return number(value, { style: "percent", ...decimals(2) });
  return number(value, decimals(unit === "NUMBER" ? 4 : Math.abs(value) < 10_000 ? 2 : 0));
}

/** For an axis. */
export const brief = (value: number, unit: Unit) =>
  number(value, { maximumSignificantDigits: 4, ...(unit === "RATE" ? { style: "percent" } : { notation: "compact" }) });

/** With the half-width of its 95% interval. */
export const withError = (value: number | undefined, error: number | undefined, unit: Unit) =>
  figure(value, unit) + (error === undefined ? "" : ` ± ${figure(1.96 * error, unit).replace("%", "")}`);

/** For a board's table: large amounts in millions, since their other digits are sampling error. */
export function rounded(value: number | undefined, error: number | undefined, unit: Unit, like = value ?? 0): string {
  if (unit !== "MONEY" || value === undefined || Math.abs(like) < 1e6) return withError(value, error, unit);
  const millions = (amount: number) => number(amount / 1e6, decimals(Math.abs(like) < 1e8 ? 2 : 1));
  return `${millions(value)}${error === undefined ? "" : ` ± ${millions(1.96 * error)}`}m`;
}

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const axisTitle = (label: string, unit: Unit) =>
  capital(label) + { RATE: " (%)", MONEY: " (study's currency)", NUMBER: "" }[unit];

export const moment = (time: string) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

const counted = (count: number, one: string, many: string) => `${number(count, {})} ${count === 1 ? one : many}`;

type Sized = Pick<Listed, "scenarios" | "years">;

export const size = ({ scenarios, years }: Sized) =>
  `${counted(scenarios, "scenario", "scenarios")}, ${counted(years, "year", "years")}`;

export const studySize = (strategies: number, study: Sized) =>
  `${counted(strategies, "strategy", "strategies")}, ${size(study)}`;

export const mix = (strategy: Strategy) =>
  strategy.glidePath ??
  Object.values(strategy.weights)
    .map((weight) => Math.round(1000 * weight) / 10)
    .join("/");

export const classes = (strategy: Strategy) => Object.keys(strategy.weights).join("/");

/** A spreadsheet would run text that starts like a formula. */
export function csv(rows: Cell[][]): string {
  const cell = (value: Cell) =>
    typeof value === "string" ? `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"` : (value ?? "");
  return "\uFEFF" + rows.map((row) => row.map(cell).join(",") + "\r\n").join("");
}
