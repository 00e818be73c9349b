import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Refusal, type Problem } from "../api";

export interface Loaded<T> {
  value?: T;
  refusal?: Refusal;
  /** The value is that of an earlier key. */ stale: boolean;
  reload: () => void;
}

/** Loads whenever the key changes, and again while the answer says that it is still moving. */
export function useLoad<T>(key: unknown, load: () => Promise<T>, moving?: (value: T) => boolean): Loaded<T> {
  const text = JSON.stringify(key);
  const [state, setState] = useState<{ key?: string; value?: T; refusal?: Refusal }>({});
  const [round, setRound] = useState(0);
  const latest = useRef({ load, moving });
  latest.current = { load, moving };
  useEffect(() => {
    let wanted = true;
    let timer = 0;
    const again = (pause: number) => {
      timer = window.setTimeout(() => setRound((count) => count + 1), pause);
    };
    latest.current.load().then(
      (value) => {
        if (!wanted) return;
        setState({ key: text, value });
        if (latest.current.moving?.(value)) again(400);
      },
      (thrown: unknown) => {
        if (!wanted) return;
        const refusal = Refusal.of(thrown);
        setState({ key: text, refusal });
        if (latest.current.moving && (refusal.status === 0 || refusal.status >= 500)) again(3000);
      },
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text, round]);
  return {
    value: state.value,
    refusal: state.key === text ? state.refusal : undefined,
    stale: state.key !== text,
    reload: () => setRound((count) => count + 1),
  };
}

export const where = (problem: Problem) =>
  [problem.file, problem.line > 0 && `line ${problem.line}`, problem.key].filter(Boolean).join(", ");

export function Trouble({ refusal }: { refusal?: Refusal }) {
  if (!refusal) return null;
  return (
    <div role="alert" class="problem">
      {refusal.problems.length === 0 ? (
        <p>
          {refusal.message} {refusal.status === 401 && <a href={"/sign-in" + location.hash}>Sign in</a>}
        </p>
      ) : (
        <ul>
          {refusal.problems.map((problem) => (
            <li>
              {where(problem)}: {problem.message}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: Problem[] }) {
  return (
    <>
      {warnings.map((warning) => (
        <p class="warning">
          Warning: {where(warning)}: {warning.message}
        </p>
      ))}
    </>
  );
}

/** Never shows the figures of an earlier selection under the labels of a new one. */
export function When<T>({ loaded, children }: { loaded: Loaded<T>; children: (value: T) => ComponentChildren }) {
  if (loaded.refusal) return <Trouble refusal={loaded.refusal} />;
  return loaded.stale || loaded.value === undefined ? (
    <p class="soft" aria-busy="true">
      Loading…
    </p>
  ) : (
    <>{children(loaded.value)}</>
  );
}
