/** The answers of matching, immunisation and frontiers. */
import { brief, capital, figure } from "../format";
import { Chart } from "../parts/Chart";
import { Card, Table } from "../parts/controls";
import { bars, COLOUR, lines, scatter, shade } from "../parts/plots";

interface Holding {
  name: string;
  quantity: number;
  cost: number;
}
interface Shock {
  change: number;
  surplus: number;
}

export interface Match {
  cost: number;
  cash: number;
  yield: number | null;
  holdings: Holding[];
  cover: { time: number; liability: number; income: number; carried: number }[];
}
export interface Immunisation {
  immunised: boolean;
  cost: number;
  holdings: Holding[];
  conditions: { name: string; assets: number; liabilities: number; met: boolean }[];
  shifts: Shock[];
  twists: Shock[];
}
export interface Frontier {
  fundingRatio: number | null;
  portfolios: { mean: number; surplusMean: number; surplusVolatility: number; weights: Record<string, number> }[];
}

function Holdings({ holdings, says }: { holdings: Holding[]; says: string }) {
  return (
    <Card title="Holdings" says={says}>
      <Table
        label="Holdings"
        headings={["Bond", "Units of 100", "Cost"]}
        rows={holdings
          .filter((held) => held.quantity > 0)
          .map((held) => [held.name, figure(held.quantity, "NUMBER"), figure(held.cost, "MONEY")])}
      />
    </Card>
  );
}

export function MatchResult({ result }: { result: Match }) {
  const points = (key: "liability" | "income" | "carried") =>
    result.cover.map((date): [number, number] => [date.time, Math.round(100 * date[key]) / 100]);
  return (
    <>
      <Chart
        title="Cover"
        says="What the bonds have paid by each date, beside what falls due on it."
        plot={bars(
          { label: "years from now", unit: "NUMBER" },
          { label: "amount", unit: "MONEY" },
          [
            { name: "From the bonds", colour: COLOUR.assets, stack: "in", points: points("income") },
            { name: "Carried forward", colour: COLOUR.inflow, stack: "in", points: points("carried") },
            { name: "Liability", colour: COLOUR.outflow, points: points("liability") },
          ],
          (time) => brief(time, "NUMBER"),
        )}
      />
      <Holdings
        holdings={result.holdings}
        says={`The cover costs ${figure(result.cost, "MONEY")}${result.cash > 0 ? `, of which ${figure(result.cash, "MONEY")} is cash` : ""}.${result.yield === null ? "" : ` The bonds yield ${figure(result.yield, "RATE")}.`}`}
      />
    </>
  );
}

export function ImmunisationResult({ result }: { result: Immunisation }) {
  const points = (shocks: Shock[]) => shocks.map((shock): [number, number] => [shock.change, shock.surplus]);
  return (
    <>
      <Card
        title={`The liabilities are ${result.immunised ? "" : "not "}immunised`}
        says="Redington's three conditions protect against small parallel shifts only."
      >
        <Table
          label="Conditions"
          headings={["Condition", "Assets", "Liabilities", "Met"]}
          rows={result.conditions.map((one, place) => [
            capital(one.name.replace("Value", " value")),
            ...[one.assets, one.liabilities].map((value) => figure(value, place === 0 ? "MONEY" : "NUMBER")),
            one.met ? "Yes" : "No",
          ])}
        />
      </Card>
      <Chart
        title="Surplus when rates move"
        says="A shift moves all rates alike. A twist turns the curve about the liabilities' duration, which the method does not cover."
        plot={lines({ label: "change in rates", unit: "RATE" }, { label: "surplus", unit: "MONEY" }, [
          { name: "Parallel shift", colour: COLOUR.assets, points: points(result.shifts) },
          { name: "Twist", colour: COLOUR.outflow, points: points(result.twists) },
        ])}
      />
      <Holdings holdings={result.holdings} says={`They cost ${figure(result.cost, "MONEY")}.`} />
    </>
  );
}

export function FrontierResult({ result: { fundingRatio, portfolios } }: { result: Frontier }) {
  const of = fundingRatio === null ? "return" : "surplus return";
  const names = Object.keys(portfolios[0]?.weights ?? {});
  return (
    <div class="pair">
      <Chart
        title="Efficient frontier"
        says={`The least volatile ${of} for each mean.`}
        plot={scatter({ label: `volatility of the ${of}`, unit: "RATE" }, { label: `mean ${of}`, unit: "RATE" }, [
          {
            name: "Efficient",
            colour: COLOUR.assets,
            size: 8,
            joined: true,
            points: portfolios.map((one, id) => ({
              x: one.surplusVolatility,
              y: one.surplusMean,
              id,
              name: `Portfolio ${id + 1}`,
            })),
          },
        ])}
      />
      <Chart
        title="Weights"
        says="The mix at each of those points."
        plot={bars(
          { label: `mean ${of}`, unit: "RATE" },
          { label: "weight", unit: "RATE" },
          names.map((name, place) => ({
            name,
            colour: shade(place, names.length),
            stack: "all",
            points: portfolios.map((one) => [one.surplusMean, one.weights[name] ?? 0]),
          })),
          (mean) => figure(mean, "RATE"),
        )}
      />
    </div>
  );
}
