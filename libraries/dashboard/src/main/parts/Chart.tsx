import { BarChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, LegendComponent, TooltipComponent } from "echarts/components";
import { init, use as register } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { csv } from "../format";
import { Card } from "./controls";
import { Trouble, type Loaded } from "./loading";
import type { Plot } from "./plots";

register([BarChart, LineChart, ScatterChart, GridComponent, LegendComponent, TooltipComponent, SVGRenderer]);

function save(title: string, plot: Plot) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csv(plot.table)], { type: "text/csv" }));
  link.download = title.toLowerCase().replace(/[^a-z0-9]+/g, "-") + ".csv";
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

interface Props {
  title: string;
  says: string;
  plot: Plot | Loaded<Plot>;
  onPick?: (id: string) => void;
  children?: ComponentChildren;
}

/** A title, a sentence, any controls, and the picture with its figures as CSV. */
export function Chart({ title, says, plot: given, onPick, children }: Props) {
  const plot = "option" in given ? given : given.stale ? undefined : given.value;
  const refusal = "option" in given ? undefined : given.refusal;
  const element = useRef<HTMLDivElement>(null);
  const pick = useRef(onPick);
  pick.current = onPick;
  useEffect(() => {
    const holder = element.current;
    if (!holder || !plot) return;
    const chart = init(holder, null, { renderer: "svg" });
    chart.setOption(plot.option);
    chart.on("click", (event) => {
      const id = (event.data as { id?: string } | null)?.id;
      if (id) pick.current?.(id);
    });
    // With a viewBox the picture scales to the width of a printed page.
    const fit = () =>
      holder.querySelector("svg")?.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    const observer = new ResizeObserver(() => {
      if (!matchMedia("print").matches) chart.resize();
      fit();
    });
    observer.observe(holder);
    Object.assign(holder, { chart });
    return () => {
      observer.disconnect();
      chart.dispose();
    };
  }, [plot]);
  return (
    <Card
      title={title}
      says={says}
      action={
        <button class="quiet" disabled={!plot} aria-label={`${title} as CSV`} onClick={() => plot && save(title, plot)}>
          CSV
        </button>
      }
    >
      {children}
      <Trouble refusal={refusal} />
      {plot?.table.length === 1 && <p>This run has no such figures.</p>}
      {plot &&
        plot.table.length > 1 &&
        plot.table.slice(1).every((row) => row.slice(1).every((cell) => cell === 0)) && <p>It is zero throughout.</p>}
      <div ref={element} class="plot" role="img" aria-label={says} aria-busy={!plot && !refusal} />
    </Card>
  );
}
