import { render } from "preact";
import { useAddress, type Address } from "./address";
import { call, type Names, type Session } from "./api";
import { Calculations } from "./pages/Calculations";
import { Compare } from "./pages/Compare";
import { NewStudy } from "./pages/NewStudy";
import { RunPage } from "./pages/run/RunPage";
import { Runs } from "./pages/Runs";
import { SetPage, Sets } from "./pages/Sets";
import { Tabs } from "./parts/controls";
import { useLoad, When } from "./parts/loading";

function Page({ address, session, names }: { address: Address; session: Session; names: Names }) {
  const [page, id] = address.path;
  if (page === "new") return <NewStudy key={address.get("from")} session={session} from={address.get("from")} />;
  if (page === "compare") return <Compare address={address} names={names} />;
  if (page === "sets") return id ? <SetPage key={id} id={id} address={address} /> : <Sets />;
  if (page === "calculations") return <Calculations key={id} name={id} />;
  return id ? (
    <RunPage key={id} id={id} address={address} names={names} session={session} />
  ) : (
    <Runs address={address} session={session} />
  );
}

function App() {
  const address = useAddress();
  const start = useLoad("start", () => Promise.all([call<Session>("/session"), call<Names>("/cube")]));
  const session = start.value?.[0];
  const pages = Object.entries({
    runs: "Runs",
    new: "New study",
    compare: "Compare",
    sets: "Scenario sets",
    calculations: "Bonds and frontiers",
  }).filter(([page]) => session?.role !== "viewer" || (page !== "new" && page !== "calculations"));
  return (
    <>
      <header>
        <strong>Congruence</strong>
        <Tabs
          label="Pages"
          current={address.path[0] || "runs"}
          links={pages.map(([page, text]) => [page, text, `#/${page}`])}
        />
        {session && (
          <span class="soft">
            {session.name}, {session.role}
          </span>
        )}
      </header>
      <main>
        {start.refusal?.status === 401 ? (
          <div class="card empty">
            <h1>You are not signed in</h1>
            <p>
              On your own machine, <code>alm dashboard</code> prints an address that signs you in. Elsewhere, use your
              organisation's account.
            </p>
            <a class="button primary" href={"/sign-in" + location.hash}>
              Sign in
            </a>
          </div>
        ) : (
          <When loaded={start}>{([known, names]) => <Page address={address} session={known} names={names} />}</When>
        )}
      </main>
    </>
  );
}

render(<App />, document.body);
