import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, part } from "../api";
import { Button, Choices, Dialog, Input, Select } from "../controls";
import { useLoad } from "../hooks";
import { fieldName, fullName, kindOf, shortName, t } from "../language";
import type { Fields, ListPage, Reference, Session, Table } from "../types";
import { isReference, show } from "../values";
import { List, type Order, PAGE_SIZE } from "./List";
import { ObjectForm } from "./ObjectForm";
import { RecordForm } from "./RecordForm";
import { Why } from "./Why";

interface View extends Order {
  search: string;
  folders: Reference[];
  columns?: string[];
  offset: number;
}
interface Opened {
  user: string;
  row?: Fields;
  folder?: boolean;
}

/** One table, for one user or for two side by side. Both lists have the same folder, search, order and columns. */
export function TableView({
  session,
  table,
  everyone,
  users,
  onUsers,
}: {
  everyone: string[];
  session: Session;
  table: Table;
  users: string[];
  onUsers: (users: string[]) => void;
}): JSX.Element {
  const has = (name: string): boolean => table.fields.some((field) => field.standard && field.name === name);
  const [view, setView] = useState<View>({ search: "", folders: [], offset: 0, descending: false });
  const [flat, setFlat] = useState(!has("Parent"));
  const [opened, setOpened] = useState<Opened>();
  const [asked, setAsked] = useState<Required<Pick<Opened, "user" | "row">>>();
  const [choosing, setChoosing] = useState(false);

  const change = (changes: Partial<View>): void => setView({ ...view, offset: 0, ...changes });
  const as = (user: string): string | undefined => (user === session.user ? undefined : user);
  const parent = flat || view.search ? undefined : (view.folders.at(-1) ?? "");
  const request = {
    columns: view.columns,
    search: view.search,
    sort: view.sort,
    descending: view.descending,
    offset: view.offset,
    limit: PAGE_SIZE,
    parent,
  };
  const list = (user: string | undefined): Promise<ListPage> | undefined =>
    user === undefined
      ? undefined
      : call<ListPage>("POST", `console/lists/${part(table.name)}`, request, { as: as(user), byHand: true });
  const delay = view.search ? 200 : 0;
  const first = useLoad(() => list(users[0]), [users[0], request], delay);
  const second = useLoad(() => list(users[1]), [users[1], request], delay);
  const pages = [first, second];
  const shown = view.columns ?? first.data?.shown ?? second.data?.shown ?? [];
  const isObject = table.key[0] === "Ref";
  const canAdd = isObject
    ? table.rights.includes("InteractiveInsert")
    : table.rights.includes("Edit") && !has("Recorder") && kindOf(table.name) !== "Constant";
  const actor = users[0] ?? session.user;
  const close = (): void => {
    setOpened(undefined);
    first.reload();
    second.reload();
  };
  const reference = opened?.row?.Ref;
  return (
    <>
      <div class="row">
        <h2 class="grow">{fullName(table.name)}</h2>
        <Input label={t("Search")} value={view.search} onChange={(search) => change({ search })} />
        <Button label="Columns" onClick={() => setChoosing(true)} />
        {has("Parent") && (
          <Button
            label={flat ? "By folders" : "Flat list"}
            onClick={() => {
              setFlat(!flat);
              change({ folders: [] });
            }}
          />
        )}
        {session.administrator && (
          <Button
            label={users.length > 1 ? "One user" : "Compare users"}
            onClick={() =>
              onUsers(users.length > 1 ? [actor] : [actor, everyone.find((user) => user !== actor) ?? actor])
            }
          />
        )}
        {canAdd && has("IsFolder") && (
          <Button label="New folder" onClick={() => setOpened({ user: actor, folder: true })} />
        )}
        {canAdd && <Button label="New" look="primary" onClick={() => setOpened({ user: actor })} />}
      </div>
      {parent !== undefined && view.folders.length > 0 && (
        <div class="row">
          {[shortName(table.name), ...view.folders.map(show)].map((name, depth) => (
            <button
              type="button"
              class="link"
              key={depth}
              onClick={() => change({ folders: view.folders.slice(0, depth) })}
            >
              {depth > 0 && "› "}
              {name}
            </button>
          ))}
        </div>
      )}
      <div class="columns">
        {users.map((user, side) => (
          <section class="stack" key={side} aria-label={user}>
            {session.administrator && (
              <label class="row">
                {t("As the user")}
                <Select
                  label={t(side ? "Second user" : "First user")}
                  value={user}
                  options={everyone}
                  onChange={(chosen) => onUsers(users.with(side, chosen))}
                />
              </label>
            )}
            <List
              table={table}
              page={pages[side] ?? first}
              other={users.length > 1 ? pages[1 - side] : undefined}
              order={view}
              offset={view.offset}
              onOrder={change}
              onOffset={(offset) => change({ offset })}
              onOpen={kindOf(table.name) === "Enum" ? undefined : (row) => setOpened({ user, row })}
              onEnter={parent === undefined ? undefined : (folder) => change({ folders: [...view.folders, folder] })}
              onWhy={
                session.administrator && kindOf(table.name) !== "Enum"
                  ? (row) => setAsked({ user: users[1 - side] ?? user, row })
                  : undefined
              }
            />
          </section>
        ))}
      </div>
      {choosing && (
        <Dialog title={t("Columns")} onClose={() => setChoosing(false)}>
          <p class="muted">{t("A restriction may depend on the fields that are read, so a column can hide rows.")}</p>
          <Choices
            title={t("Columns")}
            all={table.fields.filter((field) => field.rights.includes("View")).map((field) => field.name)}
            chosen={shown}
            onChange={(columns) => change({ columns })}
            show={(name) =>
              table.fields
                .filter((field) => field.name === name)
                .map(fieldName)
                .join()
            }
          />
        </Dialog>
      )}
      {opened &&
        (isObject ? (
          <ObjectForm
            type={isReference(reference) ? reference.type : table.name}
            id={isReference(reference) ? reference.id : undefined}
            as={as(opened.user)}
            onClose={close}
            start={{ ...(opened.folder && { IsFolder: true }), ...(parent && { Parent: parent }) }}
          />
        ) : (
          <RecordForm table={table} row={opened.row} as={as(opened.user)} onClose={close} />
        ))}
      {asked && (
        <Why
          table={table}
          row={asked.row}
          user={asked.user}
          users={everyone}
          columns={shown}
          onClose={() => setAsked(undefined)}
        />
      )}
    </>
  );
}
