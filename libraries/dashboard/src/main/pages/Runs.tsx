import { useState } from "preact/hooks";
import type { Address } from "../address";
import { call, Refusal, type Run, type Session } from "../api";
import { capital, moment, studySize } from "../format";
import { Field, isLive, Select, Status, Table } from "../parts/controls";
import { Trouble, useLoad, When } from "../parts/loading";

const SHOWN = 200;

export function RunActions({
  run,
  session,
  onDone,
}: {
  run: Run;
  session: Session;
  onDone: (deleted: boolean) => void;
}) {
  const [refusal, setRefusal] = useState<Refusal>();
  const act = (path: string, method: string) =>
    call(path, method).then(
      () => onDone(method === "DELETE"),
      (thrown: unknown) => setRefusal(Refusal.of(thrown)),
    );
  return (
    <>
      {session.role !== "viewer" &&
        (isLive(run) ? (
          <button onClick={() => act(`/runs/${run.id}/cancel`, "POST")}>Cancel</button>
        ) : (
          <a class="button" href={`#/new?from=${run.id}`}>
            Copy
          </a>
        ))}
      {session.role === "admin" && (
        <button
          onClick={() =>
            confirm(`Delete "${run.name}" with its members and results?`) && act(`/runs/${run.id}`, "DELETE")
          }
        >
          Delete
        </button>
      )}
      <Trouble refusal={refusal} />
    </>
  );
}

export function Runs({ address, session }: { address: Address; session: Session }) {
  const runs = useLoad(
    "runs",
    () => call<Run[]>("/runs"),
    (all) => all.some(isLive),
  );
  const search = address.get("search") ?? "";
  const status = address.get("status") ?? "";
  const matches = (run: Run) =>
    `${run.name} ${run.id} ${run.workspace}`.toLowerCase().includes(search.toLowerCase()) &&
    run.status.startsWith(status);
  const start = session.role !== "viewer" && (
    <a class="button primary" href="#/new">
      New study
    </a>
  );
  return (
    <>
      <div class="bar spread">
        <h1>Runs</h1>
        {!!runs.value?.length && start}
      </div>
      <When loaded={runs}>
        {(all) =>
          all.length === 0 ? (
            <div class="card empty">
              <h2>There are no runs yet</h2>
              <p>
                A run projects a plan's strategies over many economic scenarios and recommends one. Start from an
                example, or upload a study of your own.
              </p>
              {start}
            </div>
          ) : (
            <div class="card">
              <div class="bar">
                <Field label="Search" value={search} size={34} onChange={(text) => address.set({ search: text })} />
                <Select
                  label="Status"
                  value={status}
                  onChange={(chosen) => address.set({ status: chosen })}
                  options={[
                    ["", "Any"],
                    ...["QUEUED", "RUNNING", "COMPLETED", "FAILED", "CANCELLED"].map((word): [string, string] => [
                      word,
                      capital(word.toLowerCase()),
                    ]),
                  ]}
                />
              </div>
              <Table
                label="Runs"
                text={3}
                headings={["Study", "Status", "Size", "Accepted", "Actions"]}
                rows={all
                  .filter(matches)
                  .slice(0, SHOWN)
                  .map((run) => [
                    <>
                      <a href={`#/runs/${run.id}`}>{run.name}</a>
                      <div>
                        <small>
                          {run.workspace} · {run.id.slice(0, 8)}
                        </small>
                      </div>
                    </>,
                    <Status run={run} />,
                    studySize(run.strategyCount, run),
                    moment(run.acceptedAt),
                    <div class="actions" key={run.id}>
                      <RunActions run={run} session={session} onDone={runs.reload} />
                    </div>,
                  ])}
              />
              {!all.some(matches) && <p>No run matches.</p>}
              {all.filter(matches).length > SHOWN && <p>These are the newest {SHOWN}. Search to find the others.</p>}
            </div>
          )
        }
      </When>
    </>
  );
}
