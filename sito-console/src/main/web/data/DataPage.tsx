import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { get, part } from "../api";
import { ObjectTree, Select, Status } from "../controls";
import { useLoad, useUserNames } from "../hooks";
import { kindOf, t } from "../language";
import type { Session, Table, TableName } from "../types";
import { TableView } from "./TableView";

/** A sequence has no View right. */
const isViewed = (table: TableName): boolean => table.rights.includes("View") || kindOf(table.name) === "Sequence";

/** It has the tables of the users who are looked as: an administrator may have no rights on data at all. */
export function DataPage({ session, table }: { session: Session; table: string }): JSX.Element {
  const [users, setUsers] = useState([session.user]);
  const everyone = useUserNames(session.administrator);
  const options = users.map((user) => ({ as: user === session.user ? undefined : user }));
  const tables = useLoad(() => Promise.all(options.map((own) => get<{ tables: TableName[] }>("tables", own))), users);
  const describe = (): Promise<Table> =>
    get<Table>(`tables/${part(table)}`, options[0]).catch((refusal) =>
      session.administrator ? get<Table>(`console/tables/${part(table)}`) : Promise.reject(refusal),
    );
  const described = useLoad(() => (table ? describe() : undefined), [table, users[0]]);
  const readable = tables.data?.flatMap((own) => own.tables) ?? [];
  const names = [...new Set(readable.filter(isViewed).map((own) => own.name))];
  const unviewed = new Set(readable.map((own) => own.name)).size - names.length;
  return (
    <div class={users.length > 1 ? "page comparing" : "page"}>
      <ObjectTree names={names} current={table} onChoose={(name) => location.assign(`#/data/${part(name)}`)} />
      <main class="main stack">
        <Status of={table ? described : tables} />
        {!table && session.administrator && (
          <label class="row">
            {t("As the user")}
            <Select
              label={t("First user")}
              value={users[0] ?? ""}
              options={everyone}
              onChange={(user) => setUsers(users.with(0, user))}
            />
          </label>
        )}
        {!table && <p class="muted">{t("Choose a table.")}</p>}
        {!table && unviewed > 0 && (
          <p class="note">
            {t("Tables that the roles can read but have no View right on: {0}. They can be used in queries.", unviewed)}
          </p>
        )}
        {described.data?.name === table && (
          <TableView
            key={table}
            session={session}
            table={described.data}
            everyone={everyone}
            users={users}
            onUsers={setUsers}
          />
        )}
      </main>
    </div>
  );
}
