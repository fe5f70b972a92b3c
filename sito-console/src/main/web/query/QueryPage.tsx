import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get } from "../api";
import { Button, Grid, Pager, Problem, Select, Status, Tabs } from "../controls";
import { useAction, useLoad, useUserNames } from "../hooks";
import { fullName, t } from "../language";
import type { Fields, Page, Session, TableName } from "../types";
import { Cell, emptyOf, typeOf, ValueInput } from "../values";
import { Editor } from "./Editor";
import { TOKEN } from "./tokens";

const PAGE_SIZE = 200;
const TABS = ["Result", "Restrictions applied", "SQL"] as const;

interface Asked {
  text: string;
  parameters: Fields;
  user: string;
  external: boolean;
}
interface Explained {
  sql: string;
  restrictions: { role: string; table: string; fields: string[]; text: string }[];
}

const parametersOf = (text: string): string[] => [
  ...new Set(
    text
      .match(new RegExp(TOKEN, "gu"))
      ?.filter((token) => /^&./.test(token))
      .map((token) => token.slice(1)),
  ),
];

/** Without TLS a page has no crypto.randomUUID. */
const newId = (): string =>
  "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx".replace(/x/g, () =>
    ((crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) % 16).toString(16),
  );

export function QueryPage({ session }: { session: Session }): JSX.Element {
  const [text, setText] = useState("");
  const [values, setValues] = useState<Fields>({});
  const [user, setUser] = useState(session.user);
  const [report, setReport] = useState("");
  const [running, setRunning] = useState("");
  const [result, setResult] = useState<{ asked: Asked; offset: number; page: Page }>();
  const [tab, setTab] = useState<(typeof TABS)[number]>("Result");
  const users = useUserNames(session.administrator);
  const action = useAction();
  const as = (name: string): string | undefined => (name === session.user ? undefined : name);
  const tables = useLoad(() => get<{ tables: TableName[] }>("tables"), null).data?.tables ?? [];
  const rights = useLoad(() => get<{ rights: string[] }>("rights?object=Configuration"), null).data?.rights ?? [];
  const check = useLoad(() => (text.trim() ? call("POST", "console/query/check", { text }) : undefined), text, 500);
  const explained = useLoad(
    () =>
      result && tab !== "Result"
        ? call<Explained>("POST", "console/query/explain", { ...result.asked, external: undefined })
        : undefined,
    [result?.asked, tab === "Result"],
  );
  const names = parametersOf(text);
  const types = [
    "String",
    "Number",
    "Date",
    "Boolean",
    "Undefined",
    ...tables
      .map((table) => table.name)
      .filter((name) => !/^(\w+Register|Constant|Sequence|DocumentJournal)\./.test(name)),
  ];
  const run = (asked: Asked, offset: number): void =>
    action.run(async () => {
      const id = newId();
      setRunning(id);
      setResult(undefined);
      setResult({
        asked,
        offset,
        page: await call<Page>(
          "POST",
          "query",
          { ...asked, user: undefined, id, offset, limit: PAGE_SIZE },
          { as: as(asked.user) },
        ),
      });
    });
  const start = (): void =>
    run(
      {
        text,
        user,
        external: report !== "",
        parameters: Object.fromEntries(names.map((name) => [name, values[name] ?? ""])),
      },
      0,
    );
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) {
      setText((await file.text()).replace(/\r\n?/g, "\n"));
      setReport(file.name);
    }
    input.value = "";
  };
  const error = check.loading ? undefined : check.error;
  return (
    <main class="main stack">
      <Editor
        label={t("Query")}
        value={text}
        onChange={setText}
        lines={8}
        error={error}
        onRun={start}
        hint={`SELECT ALLOWED * FROM ${tables[0]?.name ?? "Catalog.…"}`}
      />
      {names.length > 0 && (
        <div class="fields">
          {names.map((name) => (
            <Fragment key={name}>
              <code>&{name}</code>
              <ValueInput
                label={name}
                types={types}
                value={values[name] ?? emptyOf(["String"])}
                onChange={(value) => setValues({ ...values, [name]: value })}
              />
            </Fragment>
          ))}
        </div>
      )}
      <div class="row">
        <Button label="Run" look="primary" disabled={action.busy || !text.trim()} onClick={start} />
        <span class="muted keys">Ctrl+Enter</span>
        {action.busy && <Button label="Cancel" onClick={() => call("POST", "query/cancel", { id: running })} />}
        {session.administrator && (
          <label class="row">
            {t("As the user")}
            <Select label={t("As the user")} value={user} options={users} onChange={setUser} />
          </label>
        )}
        <span class="grow" />
        {report ? (
          <>
            <span class="tag">{t("External report {0}, in safe mode", report)}</span>
            <Button
              label="Close"
              onClick={() => {
                setReport("");
                setText("");
              }}
            />
          </>
        ) : (
          rights.includes("InteractiveOpenExtReports") && (
            <label class="row">
              {t("Open an external report")}
              <input type="file" onChange={(event) => open(event.currentTarget)} />
            </label>
          )
        )}
      </div>
      <Problem error={error ?? action.error} />
      {result && (
        <>
          <Tabs tabs={session.administrator ? TABS : TABS.slice(0, 1)} current={tab} onChange={setTab}>
            <span class="muted">
              {result.asked.user} · {t("{0} ms", result.page.milliseconds)}
            </span>
          </Tabs>
          {tab === "Result" ? (
            <>
              <div class="scroll">
                <Grid
                  label={t("Result")}
                  heads={result.page.columns}
                  numbers={result.page.rows[0]?.map((value) => typeOf(value) === "Number")}
                >
                  {result.page.rows.map((row, index) => (
                    <tr key={index} class={result.page.levels?.[index]?.total ? "total" : ""}>
                      {row.map((value, column) => (
                        <Cell nulls key={column} value={value} />
                      ))}
                    </tr>
                  ))}
                </Grid>
              </div>
              <Pager
                offset={result.offset}
                size={PAGE_SIZE}
                rows={result.page.rows.length}
                more={result.page.more}
                onChange={(offset) => run(result.asked, offset)}
              />
            </>
          ) : (
            <Status of={explained} />
          )}
          {tab === "SQL" && explained.data && <pre>{explained.data.sql}</pre>}
          {tab === "Restrictions applied" && explained.data?.restrictions.length === 0 && (
            <p class="muted">{t("No restriction applies.")}</p>
          )}
          {tab === "Restrictions applied" &&
            explained.data?.restrictions.map((own, index) => (
              <Fragment key={index}>
                <h3>
                  {own.role} · {fullName(own.table)} <span class="muted">{own.fields.join(", ")}</span>
                </h3>
                <pre>{own.text}</pre>
              </Fragment>
            ))}
        </>
      )}
    </main>
  );
}
