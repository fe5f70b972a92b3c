import { type JSX, render } from "preact";
import { useRef, useState } from "preact/hooks";
import { AdministrationPage } from "./administration/AdministrationPage";
import { call, get, isSignedIn, keepToken } from "./api";
import { Button, Input, Problem, Select, Status } from "./controls";
import { DataPage } from "./data/DataPage";
import { useAction, useLoad, useWindowEvent } from "./hooks";
import { LANGUAGES, type Language, language, setLanguage, setWords, t } from "./language";
import { QueryPage } from "./query/QueryPage";
import { RolesPage } from "./roles/RolesPage";
import type { Session, Words } from "./types";

const PAGES = ["Data", "Query", "Roles", "Administration"] as const;

function App(): JSX.Element {
  const [, redraw] = useState({});
  useWindowEvent("hashchange", () => redraw({}));
  useWindowEvent("sito-token", () => redraw({}));
  document.documentElement.lang = language();
  const languages = (
    <Select
      label={t("Language")}
      value={language()}
      options={Object.keys(LANGUAGES) as Language[]}
      show={(code) => LANGUAGES[code]}
      onChange={(code) => {
        setLanguage(code);
        redraw({});
      }}
    />
  );
  return isSignedIn() ? <Console languages={languages} /> : <SignIn languages={languages} />;
}

function SignIn({ languages }: { languages: JSX.Element }): JSX.Element {
  const [user, setUser] = useState("");
  const [password, setPassword] = useState("");
  const action = useAction();
  const submit = (event: Event): void => {
    event.preventDefault();
    action.run(async () => keepToken((await call<{ token: string }>("POST", "sign-in", { user, password })).token));
  };
  return (
    <form class="sign-in stack" onSubmit={submit}>
      <div class="row">
        <h1 class="grow">Sito</h1>
        {languages}
      </div>
      <Input label={t("User")} value={user} onChange={setUser} />
      <Input secret label={t("Password")} value={password} onChange={setPassword} />
      <button type="submit" class="primary" disabled={action.busy}>
        {t("Sign in")}
      </button>
      <Problem error={action.error} />
    </form>
  );
}

function Console({ languages }: { languages: JSX.Element }): JSX.Element {
  const loaded = useLoad(async () => {
    const [session, words] = await Promise.all([get<Session>("session"), get<Words>("console/words")]);
    setWords(words);
    return session;
  }, null);
  const visited = useRef(new Set<string>());
  const session = loaded.data;
  const signOut = <Button label="Sign out" onClick={() => call("POST", "sign-out").finally(() => keepToken(null))} />;
  if (!session)
    return (
      <div class="sign-in stack">
        <Status of={loaded} />
        {loaded.error && signOut}
      </div>
    );
  const pages = session.administrator ? PAGES : PAGES.slice(0, 2);
  const [, wanted, rest] = location.hash.split("/");
  const page = pages.find((name) => name.toLowerCase() === wanted) ?? "Data";
  visited.current.add(page);
  // These pages hold unsaved work, so they are hidden and not dropped.
  const kept = (name: string, content: JSX.Element): JSX.Element | false =>
    visited.current.has(name) && <div class={page === name ? "page" : "closed"}>{content}</div>;
  return (
    <>
      <header>
        <h1>Sito</h1>
        <nav class="grow">
          {pages.map((name) => (
            <a key={name} href={`#/${name.toLowerCase()}`} aria-current={name === page}>
              {t(name)}
            </a>
          ))}
        </nav>
        <span>{session.configuration}</span>
        <strong title={session.roles.join(", ")}>{session.user}</strong>
        {languages}
        {signOut}
      </header>
      {page === "Data" && (
        <DataPage session={session} table={new URLSearchParams(`table=${rest ?? ""}`).get("table") ?? ""} />
      )}
      {kept("Query", <QueryPage session={session} />)}
      {kept("Roles", <RolesPage />)}
      {page === "Administration" && <AdministrationPage />}
    </>
  );
}

render(<App />, document.body);
