import type { ComponentChildren } from "preact";
import type { Listed } from "../api";
import { capital } from "../format";

export function Select(props: {
  label: string;
  value: string | number;
  options: [string | number, string][];
  onChange: (value: string) => void;
}) {
  return (
    <label>
      {props.label}
      <select value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
        {props.options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Field(props: {
  label: string;
  value: string;
  size?: number;
  problems?: string[];
  wide?: boolean;
  onChange: (value: string) => void;
}) {
  return (
    <label class={props.wide ? "wide" : ""}>
      {props.label}
      <input
        value={props.value}
        size={props.size}
        aria-invalid={!!props.problems?.length}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
      {props.problems?.map((problem) => (
        <span class="problem">{problem}</span>
      ))}
    </label>
  );
}

/** The first columns hold text, and the others figures. */
export function Table({
  label,
  headings,
  rows,
  text = 1,
}: {
  label: string;
  headings: string[];
  rows: ComponentChildren[][];
  text?: number;
}) {
  const kind = (column: number) => (column < text ? "text" : "");
  return (
    <div class="scroll" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th scope="col" class={kind(column)}>
                {capital(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell, column) => (
                <td class={kind(column)}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Card({
  title,
  says,
  action,
  children,
}: {
  title: string;
  says?: string;
  action?: ComponentChildren;
  children?: ComponentChildren;
}) {
  return (
    <section class="card">
      <div class="bar spread">
        <h2>{title}</h2>
        {action}
      </div>
      {says && <p class="soft">{says}</p>}
      {children}
    </section>
  );
}

export function Tabs({
  label,
  links,
  current,
}: {
  label: string;
  links: [key: string, text: string, address: string][];
  current: string;
}) {
  return (
    <nav aria-label={label}>
      {links.map(([key, text, address]) => (
        <a href={address} aria-current={key === current ? "page" : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}

export const isLive = (run: Listed) => run.status === "QUEUED" || run.status === "RUNNING";

export function Status({ run }: { run: Listed }) {
  return (
    <>
      <span class={run.status}>{capital(run.status.toLowerCase())}</span>{" "}
      {isLive(run) && <progress aria-label="Batches done" value={run.batchesDone} max={run.batches + 1} />}
      {run.cause && (
        <div>
          <small>{run.cause}</small>
        </div>
      )}
    </>
  );
}
