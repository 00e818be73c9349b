import type { Decision, Effect } from "../../api";
import { capital, figure, rounded } from "../../format";
import { Table } from "../../parts/controls";
import type { View } from "./view";

export function Cautions({ decision }: { decision: Decision }) {
  return (
    decision.cautions.length > 0 && (
      <ul class="cautions" aria-label="Cautions">
        {decision.cautions.map((caution) => (
          <li>{caution.text}</li>
        ))}
      </ul>
    )
  );
}

function Leaders({ view, decision }: { view: View; decision: Decision }) {
  const { terms, ranking, leaders } = decision;
  const hedged = view.run.strategies.some((one) => one.hedgeRatio > 0);
  const largestSwap = Math.max(...view.run.strategies.map((one) => one.openingSwapNotional ?? 0));
  const leaderOf = (strategy: number) => leaders.find((one) => one.strategy === strategy);
  const rows = ranking
    .filter((place) => place.sameAs === null)
    .filter(
      (place, rank) =>
        place.strategy === decision.current || (leaders.length < 2 ? rank < 6 : leaderOf(place.strategy)),
    )
    .map((place, rank) => {
      const leader = leaderOf(place.strategy);
      const strategy = view.run.strategies[place.strategy];
      const first = place.strategy === decision.recommended ? "Best" : "First";
      const behind = !leader ? "" : leader.tied ? "Too close to call" : "Behind";
      const standing = !place.feasible ? "Misses a bound" : rank === 0 ? first : behind;
      return [
        <a href={view.address.link({ strategy: place.strategy })}>
          {place.strategy}: {strategy?.label}
        </a>,
        ...terms.map((term, at) => rounded(place.values[at], leader?.errors[at], term.unit, ranking[0]?.values[at])),
        ...(hedged
          ? [
              rounded(strategy?.openingSwapNotional, undefined, "MONEY", largestSwap),
              figure(strategy?.rateRiskHedged, "RATE"),
            ]
          : []),
        strategy?.current ? ["Current", standing.toLowerCase()].filter(Boolean).join("; ") : standing,
      ];
    });
  return (
    <Table
      label="The leading strategies"
      headings={[
        "The leading strategies",
        ...terms.map((term) => term.label),
        ...(hedged ? ["Opening swap", "Rate risk hedged"] : []),
        "Standing",
      ]}
      rows={rows}
    />
  );
}

function effectRow(effect: Effect) {
  const difference = effect.proposed - effect.current;
  return [
    capital(effect.label),
    rounded(effect.current, undefined, effect.unit),
    rounded(effect.proposed, undefined, effect.unit, effect.current),
    (difference > 0 ? "+" : "") + rounded(difference, effect.error ?? undefined, effect.unit, effect.current),
    !effect.clear ? "Within sampling error" : effect.better ? "Gain" : "Cost",
  ];
}

export function Verdict({ view, decision }: { view: View; decision: Decision }) {
  const { verdict, change } = decision;
  return (
    <>
      <section class={`card answer ${decision.recommended === null ? "missed" : ""}`}>
        <h2>{verdict.headline}</h2>
        <Cautions decision={decision} />
        <p>{verdict.reason}</p>
        <p>{verdict.certainty}</p>
        <Leaders view={view} decision={decision} />
        {decision.leaders.length > 0 && (
          <small>
            ± is a 95% interval for sampling error; it says nothing of the assumptions. Strategies share their
            scenarios, so a gap is known better than either figure. Strategies that behave alike are shown once, by the
            simplest.
          </small>
        )}
      </section>
      {change && (
        <section class="card">
          <h2>Against the current strategy</h2>
          <p>{verdict.change}</p>
          <Table
            label="Against the current strategy"
            headings={["Figure", "Current", `Strategy ${change.proposed}`, "Difference", "Effect"]}
            rows={change.effects.map(effectRow)}
          />
        </section>
      )}
    </>
  );
}
