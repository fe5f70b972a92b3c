import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { get, part } from "../api";
import { ObjectTree, Status } from "../controls";
import { useLoad } from "../hooks";
import { kindOf, t } from "../language";
import type { Session, Table, TableName } from "../types";
import { TableView } from "./TableView";

export function DataPage({ session, table }: { session: Session; table: string }): JSX.Element {
  const tables = useLoad(() => get<{ tables: TableName[] }>("tables"), null);
  const described = useLoad(() => (table ? get<Table>(`tables/${part(table)}`) : undefined), table);
  const [users, setUsers] = useState([session.user]);
  const readable = tables.data?.tables ?? [];
  const names = readable
    .filter((own) => own.rights.includes("View") || kindOf(own.name) === "Sequence")
    .map((own) => own.name);
  return (
    <div class={users.length > 1 ? "page comparing" : "page"}>
      <ObjectTree names={names} current={table} onChoose={(name) => location.assign(`#/data/${part(name)}`)} />
      <main class="main stack">
        <Status of={table ? described : tables} />
        {!table && <p class="muted">{t("Choose a table.")}</p>}
        {!table && names.length < readable.length && (
          <p class="note">
            {t(
              "Tables that your roles can read but have no View right on: {0}. They can be used in queries.",
              readable.length - names.length,
            )}
          </p>
        )}
        {described.data && !described.loading && (
          <TableView key={table} session={session} table={described.data} users={users} onUsers={setUsers} />
        )}
      </main>
    </div>
  );
}
