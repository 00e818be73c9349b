import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { base64, call, Refusal, type Problem } from "../api";
import { example } from "../examples";
import { Card, Field, Select, Tabs } from "../parts/controls";
import { Trouble, Warnings } from "../parts/loading";
import {
  FrontierResult,
  ImmunisationResult,
  MatchResult,
  type Frontier,
  type Immunisation,
  type Match,
} from "./calculationResults";

interface Kind {
  title: string;
  says: string;
  /** By option: its label, and the example's file. */
  files: Record<string, [string, string]>;
  /** By option: its label, the example's value, and any choices. */
  options: Record<string, [string, string, string[]?]>;
  fileOptions: Kind["options"];
  show: (result: unknown) => ComponentChildren;
}

const BOND_FILES: Kind["files"] = {
  flows: ["Cash flows: time or date, amount", "pensions.csv"],
  bonds: ["Bonds: name, coupon, maturity, price", "prices.csv"],
};
const BOND_OPTIONS: Kind["options"] = {
  date: ["Settlement date", "2025-06-30"],
  frequency: ["Coupons a year", "", ["1", "2"]],
  dayCount: ["Day count", "", ["30/360", "30E/360", "30U/360", "act/act"]],
  exCouponDays: ["Business days ex coupon", ""],
};

/** What a file may leave unsaid. A refusal names the one that settles it. */
const FILE_OPTIONS: Kind["options"] = {
  sheet: ["Sheet", ""],
  decimal: ["Decimal mark", "", ["from the file", "point", "comma"]],
  columns: ["Columns, such as name=ISIN; price=Clean", ""],
};
const BOND_FILE_OPTIONS: Kind["options"] = {
  ...FILE_OPTIONS,
  bondsSheet: ["Sheet of the bonds", ""],
  series: ["Series of the cash flows", ""],
  timing: ["A year's amount is paid at its", "", ["middle, with a warning", "start", "middle", "end"]],
  couponUnit: ["Unit of coupons", "", ["from the file", "percent", "decimal"]],
  pricePer: ["Prices are per", ""],
  types: ["Type of bond to keep", ""],
};

const MATCH: Kind = {
  title: "Matching",
  says: "Buy bonds that cover every payment, at the least cost.",
  files: BOND_FILES,
  fileOptions: BOND_FILE_OPTIONS,
  show: (result) => <MatchResult result={result as Match} />,
  options: {
    ...BOND_OPTIONS,
    method: ["Method", "", ["lp", "dedication"]],
    carry: ["Carry a surplus forward at", "1%"],
    cash: ["Allow cash", "", ["false", "true"]],
  },
};

const KINDS: Record<string, Kind> = {
  match: MATCH,
  immunise: {
    title: "Immunisation",
    says: "Buy bonds with the liabilities' value and duration, and more convexity.",
    files: BOND_FILES,
    fileOptions: BOND_FILE_OPTIONS,
    show: (result) => <ImmunisationResult result={result as Immunisation} />,
    options: {
      ...BOND_OPTIONS,
      rate: ["Flat rate", "3%"],
      objective: ["Choose the", "", ["cheapest", "least-dispersion"]],
    },
  },
  frontier: {
    title: "Frontier",
    says: "The least risky mix for each mean return: of the surplus if a row is named liability, and else of the assets.",
    show: (result) => <FrontierResult result={result as Frontier} />,
    files: { classes: ["Classes: name, mean, volatility, correlations", "classes.csv"] },
    fileOptions: {
      ...FILE_OPTIONS,
      rateUnit: ["Unit of means and volatilities", "", ["from the file", "percent", "decimal"]],
    },
    options: {
      fundingRatio: ["Funding ratio", "105%"],
      riskless: ["Riskless rate", ""],
      limit: ["Limit, such as a+b<=60%", "equities+property<=60%"],
      shortSales: ["Short sales", "", ["false", "true"]],
    },
  },
};

/** From "name=ISIN; price=Clean". A part without a header is sent as it is, for the gateway to refuse. */
const columnsOf = (text: string) =>
  Object.fromEntries(
    text
      .split(";")
      .filter((part) => part.trim())
      .map((part) => {
        const [name = "", ...header] = part.split("=");
        return [name.trim(), header.join("=").trim()];
      }),
  );

export function Calculations({ name: asked = "" }: { name?: string }) {
  const name = asked in KINDS ? asked : "match";
  const kind = KINDS[name] ?? MATCH;
  const [files, setFiles] = useState<Record<string, File | undefined>>({});
  const [options, setOptions] = useState<Record<string, string>>({});
  const [answer, setAnswer] = useState<{ result?: unknown; warnings?: Problem[]; refusal?: Refusal }>({});
  const refused = (thrown: unknown) => setAnswer({ refusal: Refusal.of(thrown) });
  const calculate = async (chosen: typeof files, given: typeof options) => {
    const sent = await Promise.all(
      Object.entries(chosen).flatMap(([key, file]) =>
        file ? [base64(file).then((content) => ({ key, path: `${key}/${file.name}`, content }))] : [],
      ),
    );
    setAnswer(
      await call(`/calculations/${name}`, "POST", {
        files: Object.fromEntries(sent.map(({ path, content }) => [path, content])),
        options: Object.fromEntries([
          ...Object.entries(given)
            .filter(([, value]) => value.trim())
            .map(([key, value]) => [key, key === "columns" ? columnsOf(value) : value]),
          ...sent.map(({ key, path }) => [key, path]),
        ]),
      }),
    );
  };
  const showExample = async () => {
    const all = await example("bonds");
    const chosen = Object.fromEntries(
      Object.entries(kind.files).map(([key, [, fileName]]) => [key, all.find((file) => file.name === fileName)]),
    );
    const given = Object.fromEntries(Object.entries(kind.options).map(([key, [, value]]) => [key, value]));
    setFiles(chosen);
    setOptions(given);
    await calculate(chosen, given);
  };
  const change = (key: string) => (value: string) => {
    setOptions({ ...options, [key]: value });
    setAnswer({});
  };
  const fields = (shown: Kind["options"]) => (
    <div class="bar">
      {Object.entries(shown).map(([key, [label, , choices]]) =>
        choices ? (
          <Select
            label={label}
            value={options[key] ?? ""}
            onChange={change(key)}
            options={choices.map((choice, place) => [
              place === 0 ? "" : choice,
              { false: "no", true: "yes", lp: "least cost" }[choice] ?? choice,
            ])}
          />
        ) : (
          <Field
            label={label}
            size={key === "limit" || key === "columns" ? 24 : 12}
            value={options[key] ?? ""}
            onChange={change(key)}
          />
        ),
      )}
    </div>
  );
  return (
    <>
      <h1>Bonds and frontiers</h1>
      <Tabs
        label="Calculations"
        current={name}
        links={Object.entries(KINDS).map(([key, { title }]) => [key, title, `#/calculations/${key}`])}
      />
      <Card title={kind.title} says={`${kind.says} Nothing is stored.`}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            calculate(files, options).catch(refused);
          }}
        >
          <div class="bar">
            {Object.entries(kind.files).map(([key, [label]]) => (
              <label>
                {label}
                {files[key] && ` (using ${files[key].name})`}
                <input
                  type="file"
                  onChange={(event) => {
                    setFiles({ ...files, [key]: event.currentTarget.files?.[0] });
                    setAnswer({});
                  }}
                />
              </label>
            ))}
          </div>
          {fields(kind.options)}
          <details>
            <summary>How to read the files</summary>
            {fields(kind.fileOptions)}
          </details>
          <div class="actions">
            <button class="primary">Calculate</button>
            <button type="button" onClick={() => showExample().catch(refused)}>
              Show an example
            </button>
          </div>
        </form>
        <Trouble refusal={answer.refusal} />
        <Warnings warnings={answer.warnings ?? []} />
      </Card>
      {answer.result !== undefined && kind.show(answer.result)}
    </>
  );
}
