import { useEffect, useState } from "preact/hooks";
import {
  base64,
  call,
  query,
  Refusal,
  type Input,
  type Convention,
  type Problem,
  type Run,
  type Session,
} from "../api";
import { studySize } from "../format";
import { example } from "../examples";
import { Card, Select } from "../parts/controls";
import { Trouble, Warnings } from "../parts/loading";
import { StudyForm } from "./StudyForm";
import { pathsOf, withOverrides } from "./studyText";

const EXAMPLES = {
  "corporate-plan": "Corporate plan, with a current strategy",
  "quebec-final-salary": "Final salary, Quebec",
  "quebec-unindexed": "The same, unindexed",
  "swiss-cash-balance": "Cash balance, Switzerland",
  "conditional-indexation": "Conditional indexation",
  "french-savings": "Savings book, France",
};

interface Sound {
  strategies: number;
  scenarios: number;
  years: number;
  warnings: Problem[];
  conventions: Convention[];
}

/** Checking first shows any warnings before the run is made. */
export function NewStudy({ session, from }: { session: Session; from?: string }) {
  const [draft, setDraft] = useState<{ text: string; edition: number }>();
  const [files, setFiles] = useState<File[]>([]);
  const [stored, setStored] = useState<string[]>([]);
  const [workspace, setWorkspace] = useState(session.workspaces[0] ?? "");
  const [answer, setAnswer] = useState<{ sound?: Sound; refusal?: Refusal; busy?: boolean }>({});
  const refused = (thrown: unknown) => setAnswer({ refusal: Refusal.of(thrown) });

  useEffect(() => {
    if (!from) return;
    const path = `/runs/${encodeURIComponent(from)}`;
    Promise.all([call<Input>(`${path}/input`), call<Run>(path)])
      .then(([input, run]) => {
        setDraft({ text: withOverrides(input.study, input.set), edition: 0 });
        setStored(Object.keys(input.files).filter((name) => !name.includes(":")));
        setWorkspace(run.workspace);
      })
      .catch(refused);
  }, [from]);

  const take = async (chosen: File[], kept: File[]) => {
    const [study, second] = chosen.filter((file) => /\.ya?ml$/i.test(file.name));
    if (second) throw new Refusal(0, "Choose one study file, with the files that it names.");
    setFiles([
      ...kept.filter((file) => !chosen.some((other) => other.name === file.name)),
      ...chosen.filter((file) => file !== study),
    ]);
    if (study) setDraft({ text: await study.text(), edition: (draft?.edition ?? 0) + 1 });
    setAnswer({});
  };

  const send = async (text: string, run: boolean) => {
    const seen = answer.sound;
    setAnswer({ busy: true });
    const named = await Promise.all(
      files.map(async (file) => {
        const [path, other] = pathsOf(text, file.name);
        if (other)
          throw new Refusal(
            0,
            `The study names both ${path} and ${other}. A browser cannot tell their folders apart, so rename one.`,
          );
        return path ? [[path, await base64(file)] as const] : [];
      }),
    );
    const body = { study: text, files: Object.fromEntries(named.flat()) };
    const sound = seen ?? (await call<Sound>(`/runs/check${query({ workspace, from })}`, "POST", body));
    if (!run || (!seen && sound.warnings.length > 0)) return setAnswer({ sound });
    location.hash = `#/runs/${(await call<Run>(`/runs${query({ workspace, from })}`, "POST", body)).id}`;
  };

  const { sound } = answer;
  return (
    <>
      <div class="bar">
        <h1>{from ? "Copy a run" : "New study"}</h1>
      </div>
      <Card
        title={from ? "Files" : "Start from"}
        says={
          from
            ? `The earlier run's files are used unless you replace them: ${stored.join(", ") || "it has none"}.`
            : "An example with synthetic data, or your own study file with its members and tables."
        }
      >
        {!from && (
          <div class="bar">
            {Object.entries(EXAMPLES).map(([folder, title]) => (
              <button
                onClick={() =>
                  example(folder)
                    .then((chosen) => take(chosen, []))
                    .catch(refused)
                }
              >
                {title}
              </button>
            ))}
          </div>
        )}
        <div class="bar">
          <label>
            Upload a study and its files
            <input
              type="file"
              multiple
              onChange={(event) => take([...(event.currentTarget.files ?? [])], files).catch(refused)}
            />
          </label>
          {!from && session.workspaces.length > 1 && (
            <Select
              label="Workspace"
              value={workspace}
              options={session.workspaces.map((name) => [name, name])}
              onChange={setWorkspace}
            />
          )}
        </div>
        {files.length > 0 && (
          <p class="soft">
            Files:{" "}
            {files
              .map(
                (file) =>
                  file.name +
                  (draft && pathsOf(draft.text, file.name).length === 0
                    ? " (not named by the study, so not sent)"
                    : ""),
              )
              .join(", ")}
          </p>
        )}
      </Card>
      {draft && (
        <StudyForm
          key={draft.edition}
          text={draft.text}
          problems={answer.refusal?.problems ?? []}
          onChange={(text) => {
            setDraft({ ...draft, text });
            setAnswer({ refusal: answer.refusal });
          }}
        />
      )}
      <Trouble refusal={answer.refusal} />
      {sound && (
        <div role="status">
          <p>The study is sound: {studySize(sound.strategies, sound)}.</p>
          <Warnings warnings={sound.warnings} />
          {sound.conventions.length > 0 && (
            <details>
              <summary>Conventions of version 1 that touch this study</summary>
              <ul>
                {sound.conventions.map((one) => (
                  <li>
                    <code>{one.key}</code>: {one.versionOne}. In version 2 {one.versionTwo}.
                  </li>
                ))}
              </ul>
            </details>
          )}
        </div>
      )}
      {draft && (
        <div class="actions">
          <button class="primary" disabled={answer.busy} onClick={() => send(draft.text, true).catch(refused)}>
            {sound?.warnings.length ? "Run despite the warnings" : "Run"}
          </button>
          <button disabled={answer.busy} onClick={() => send(draft.text, false).catch(refused)}>
            Check
          </button>
        </div>
      )}
    </>
  );
}
