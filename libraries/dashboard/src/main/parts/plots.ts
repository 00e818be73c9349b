/** The kinds of chart. Each gives what ECharts draws, and the same figures as a table. */
import type { EChartsOption, SeriesOption } from "echarts";
import type { Cell, Row, Unit } from "../api";
import { axisTitle, brief, figure } from "../format";

export interface Plot {
  option: EChartsOption;
  table: Cell[][];
}
export interface Axis {
  label: string;
  unit: Unit;
}
export interface Series {
  name: string;
  colour?: string;
  points: [number, number][];
}
export interface Dots {
  name: string;
  colour: string;
  size: number;
  joined?: boolean;
  points: { x: number; y: number; id: number; name: string }[];
}

/** One colour for each idea. */
export const COLOUR = {
  assets: "#1f4e79",
  inflow: "#7fa8cf",
  outflow: "#c9822b",
  outflow2: "#ecc58f",
  recommended: "#1d8a63",
  selected: "#a3307f",
  other: "#b4bec8",
};

export const PERCENTILES = ["p5", "p10", "p25", "p50", "p75", "p90", "p95"];
export const YEARS: Axis = { label: "years after the valuation date", unit: "NUMBER" };

/** From light to dark blue, for things that have an order. */
export const shade = (place: number, count: number) =>
  `hsl(${195 + (30 * place) / Math.max(1, count - 1)}, 58%, ${count === 1 ? 30 : 70 - (50 * place) / (count - 1)}%)`;

function frame(x: Axis, y: Axis, series: SeriesOption[], categories?: string[]): EChartsOption {
  const axis = (of: Axis) => ({
    name: axisTitle(of.label, of.unit),
    nameLocation: "middle" as const,
    nameTextStyle: { color: "#556270", lineHeight: 15 },
    splitLine: { lineStyle: { color: "#edf0f3" } },
    axisLine: { onZero: false },
  });
  const values = (of: Axis) => ({
    ...axis(of),
    type: "value" as const,
    scale: !series.some((one) => one.type === "bar" && !one.silent),
    axisLabel: { formatter: (value: number) => brief(value, of.unit) },
  });
  return {
    animation: false,
    textStyle: { fontFamily: "Inter, system-ui, sans-serif" },
    grid: { left: 10, right: 24, top: 44, bottom: 8, outerBoundsMode: "same" },
    legend: {
      top: 4,
      type: "scroll",
      selectedMode: false,
      data: [...new Set(series.flatMap((one) => (one.name ? [String(one.name)] : [])))],
    },
    // Drawn as text in the picture, so that no name is ever read as markup.
    tooltip: {
      renderMode: "richText",
      trigger: "axis",
      confine: true,
      axisPointer: { label: { precision: x.unit === "RATE" ? 3 : 0 } },
      valueFormatter: (value) => figure(Number(value), y.unit),
    },
    xAxis: categories
      ? { ...axis(x), nameGap: 30, type: "category", data: categories }
      : { ...values(x), nameGap: 30, ...(x === YEARS ? { minInterval: 1, min: "dataMin", max: "dataMax" } : {}) },
    // A long title would be taller than the chart, so it breaks at the first space after its middle.
    yAxis: { ...values(y), nameGap: 52, name: axisTitle(y.label, y.unit).replace(/^(?=.{48})(.{28,}?) /, "$1\n") },
    series,
  };
}

function tableOf(x: Axis, series: Series[]): Cell[][] {
  const xs = [...new Set(series.flatMap((one) => one.points.map(([at]) => at)))].sort((a, b) => a - b);
  return [
    [x.label, ...series.map((one) => one.name)],
    ...xs.map((at) => [at, ...series.map((one) => one.points.find(([own]) => own === at)?.[1] ?? null)]),
  ];
}

export function lines(x: Axis, y: Axis, series: Series[]): Plot {
  const drawn = series.map((one, place): SeriesOption => ({
    type: "line",
    name: one.name,
    data: one.points,
    color: one.colour ?? shade(place, series.length),
    symbol: "circle",
    symbolSize: 5,
    z: one.colour === COLOUR.selected ? 5 : 2,
    lineStyle: { width: one.colour === COLOUR.selected ? 3 : 1.8 },
  }));
  return { option: frame(x, y, drawn), table: tableOf(x, series) };
}

/** Series of one stack stand on each other. */
export function bars(
  x: Axis,
  y: Axis,
  series: (Series & { stack?: string })[],
  name: (at: number) => string = String,
): Plot {
  const [headings = [], ...rows] = tableOf(x, series);
  const names = rows.map((row) => name(Number(row[0])));
  const drawn = series.map((one, place): SeriesOption => ({
    type: "bar",
    name: one.name,
    stack: one.stack,
    color: one.colour,
    barMaxWidth: 36,
    barGap: "8%",
    data: rows.map((row) => row[place + 1] ?? null),
  }));
  return {
    option: frame(x, y, drawn, names),
    table: [headings, ...rows.map((row, at) => [names[at] ?? "", ...row.slice(1)])],
  };
}

const BANDS = [
  ["p5", "p95", "#d9e5f0"],
  ["p10", "p90", "#b3cbe2"],
  ["p25", "p75", "#7fa8cf"],
] as const;
const bandName = (low: string, high: string) => `${low.slice(1)}th to ${high.slice(1)}th`;

function spread(x: Axis, y: Axis, rows: Row[], keys: (string | number)[], series: SeriesOption[]): Plot {
  const option = frame(x, y, series, keys.map(String));
  option.tooltip = {
    ...option.tooltip,
    formatter: (hovered) => {
      const place = (Array.isArray(hovered) ? hovered[0] : hovered)?.dataIndex ?? 0;
      return [
        keys[place],
        ...PERCENTILES.toReversed().map((name) => `${name.slice(1)}th: ${figure(rows[place]?.at(name), y.unit)}`),
      ].join("\n");
    },
  };
  return {
    option,
    table: [[x.label, ...PERCENTILES], ...rows.map((row, place) => [keys[place] ?? "", ...PERCENTILES.map(row.at)])],
  };
}

/** A band is an unseen floor with its height stacked on it. */
function bands(rows: Row[], floor: SeriesOption, body: (colour: string) => SeriesOption): SeriesOption[] {
  return BANDS.flatMap(([low, high, colour]) => {
    const common = { stack: low, stackStrategy: "all", silent: true };
    return [
      { ...floor, ...common, data: rows.map((row) => row.at(low)) },
      {
        ...body(colour),
        ...common,
        name: bandName(low, high),
        color: colour,
        data: rows.map((row) => row.at(high) - row.at(low)),
      },
    ] as SeriesOption[];
  });
}

/** Seven percentiles, year by year. */
export function fan(y: Axis, rows: Row[]): Plot {
  const edge: SeriesOption = { type: "line", symbol: "none", lineStyle: { opacity: 0 } };
  const plot = spread(
    YEARS,
    y,
    rows,
    rows.map((row) => row.at("year")),
    [
      ...bands(rows, edge, (color) => ({ ...edge, areaStyle: { color, opacity: 1 } })),
      { type: "line", name: "Median", color: COLOUR.assets, symbol: "none", data: rows.map((row) => row.at("p50")) },
    ],
  );
  plot.option.xAxis = { ...plot.option.xAxis, boundaryGap: false } as EChartsOption["xAxis"];
  plot.option.legend = { ...plot.option.legend, icon: "roundRect" };
  return plot;
}

/** The same for strategies side by side. */
export function boxes(x: Axis, y: Axis, rows: Row[], names: string[]): Plot {
  const bar: SeriesOption = { type: "bar", barGap: "-100%", barMaxWidth: 44 };
  return spread(x, y, rows, names, [
    ...bands(rows, { ...bar, color: "transparent" }, () => bar),
    {
      type: "scatter",
      name: "Median",
      color: COLOUR.assets,
      symbol: "diamond",
      symbolSize: 11,
      z: 5,
      itemStyle: { opacity: 1 },
      data: rows.map((row) => row.at("p50")),
    },
  ]);
}

export function scatter(x: Axis, y: Axis, groups: Dots[]): Plot {
  const shown = groups.filter((group) => group.points.length > 0);
  const option = frame(
    x,
    y,
    shown.map((group, place) => ({
      type: group.joined ? "line" : "scatter",
      name: group.name,
      color: group.colour,
      z: 2 + place,
      symbol: "circle",
      symbolSize: group.size,
      itemStyle: { opacity: 1 },
      data: group.points.map((point) => ({
        value: [point.x, point.y],
        id: String(point.id),
        name: `${point.name}\n${x.label}: ${figure(point.x, x.unit)}\n${y.label}: ${figure(point.y, y.unit)}`,
      })),
    })),
  );
  option.tooltip = {
    ...option.tooltip,
    trigger: "item",
    formatter: (hovered) => (Array.isArray(hovered) ? "" : hovered.name),
  };
  return {
    option,
    table: [
      ["group", "point", x.label, y.label],
      ...shown.flatMap((group) => group.points.map((point) => [group.name, point.name, point.x, point.y])),
    ],
  };
}
