import type { Address } from "../../address";
import { call, query, slice, type Decision, type Input, type Names, type Run, type Session } from "../../api";
import { moment, studySize } from "../../format";
import { Card, isLive, Status, Table, Tabs } from "../../parts/controls";
import { useLoad, When } from "../../parts/loading";
import { RunActions } from "../Runs";
import { Answer } from "./Answer";
import { Book, Members } from "./Flows";
import { OverTime } from "./OverTime";
import { Strategies } from "./Strategies";
import { StrategySelect, type View } from "./view";
import { Worst } from "./Worst";

function Inputs({ id }: { id: string }) {
  const input = useLoad(id, () => call<Input>(`/runs/${id}/input`));
  return (
    <Card title="Inputs" says="Every key of the study as it was run, and the SHA-256 of each stored file.">
      <When loaded={input}>
        {({ values, files }) => (
          <Table label="Inputs" text={2} headings={["Key", "Value"]} rows={Object.entries({ ...values, ...files })} />
        )}
      </When>
    </Card>
  );
}

function Results({ run, address, names }: { run: Run; address: Address; names: Names }) {
  const objective = address.get("objective");
  const decision = useLoad([run.id, objective], () =>
    call<Decision>(`/runs/${run.id}/decision${query({ objective })}`),
  );
  const present = useLoad(run.id, () => slice(run.id, { view: "averages", strategy: `0,${run.strategyCount - 1}` }));
  const recommended = decision.value?.recommended ?? undefined;
  const named = recommended ?? decision.value?.ranking[0]?.strategy;
  const selected = run.strategies[Number(address.get("strategy") ?? named ?? 0)] ?? run.strategies[0];
  if (!selected || !(decision.value || decision.refusal))
    return (
      <p class="soft" aria-busy="true">
        Loading…
      </p>
    );
  const tab = address.path[2] ?? "";
  const tabs = {
    "": "Answer",
    strategies: "Strategies",
    time: "Over time",
    flows: run.kind === "savings" ? "The book" : "Members and cash",
    worst: run.deterministic ? "Paths" : "Worst scenarios",
    inputs: "Inputs",
  };
  return (
    <When loaded={present}>
      {(rows) => {
        const view: View = {
          run,
          address,
          selected,
          recommended: recommended === undefined ? undefined : run.strategies[recommended],
          names: {
            ...names,
            measures: names.measures.filter((known) => rows.some((row) => row.measure === known.name)),
          },
        };
        return (
          <>
            <Tabs
              label="Views of the run"
              current={tab}
              links={Object.entries(tabs).map(([key, text]) => [key, text, address.link({}, `runs/${run.id}/${key}`)])}
            />
            {tab !== "" && tab !== "inputs" && (
              <div class="bar">
                <StrategySelect view={view} />
              </div>
            )}
            {tab === "" && <Answer view={view} decision={decision} />}
            {tab === "strategies" && <Strategies view={view} decision={decision.value} />}
            {tab === "time" && <OverTime view={view} />}
            {tab === "flows" && (run.kind === "savings" ? <Book view={view} /> : <Members view={view} />)}
            {tab === "worst" && <Worst view={view} />}
            {tab === "inputs" && <Inputs id={run.id} />}
          </>
        );
      }}
    </When>
  );
}

export function RunPage({
  id,
  address,
  names,
  session,
}: {
  id: string;
  address: Address;
  names: Names;
  session: Session;
}) {
  const loaded = useLoad(id, () => call<Run>(`/runs/${id}`), isLive);
  return (
    <When loaded={loaded}>
      {(run) => (
        <>
          <div class="bar spread">
            <div>
              <h1>{run.name}</h1>
              <span class="soft">
                {studySize(run.strategyCount, run)}
                {run.seed === undefined ? "" : `, seed ${run.seed}`} · {moment(run.acceptedAt)}
              </span>
            </div>
            <div class="actions">
              {run.status === "COMPLETED" && (
                <>
                  <a
                    class="button primary"
                    download
                    href={`/api/v1/runs/${id}/export${query({ objective: address.get("objective") })}`}
                  >
                    Workbook
                  </a>
                  <a class="button" href={`#/compare?a=${id}`}>
                    Compare
                  </a>
                </>
              )}
              <RunActions
                run={run}
                session={session}
                onDone={(deleted) => (deleted ? location.assign("#/runs") : loaded.reload())}
              />
            </div>
          </div>
          {run.status === "COMPLETED" ? (
            <Results run={run} address={address} names={names} />
          ) : (
            <div class="card empty" role="status">
              <Status run={run} />
              {isLive(run) && (
                <p class="soft">
                  {run.batchesDone} of {run.batches} batches are done. The answer will appear here.
                </p>
              )}
            </div>
          )}
        </>
      )}
    </When>
  );
}
