import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Button, Dialog, SaveRow, Status } from "../controls";
import { useAction, useLoad } from "../hooks";
import { fullName, t } from "../language";
import type { Fields, Reference, Table } from "../types";
import { show } from "../values";
import { FieldInputs, SectionInputs } from "./FieldInputs";

interface Stored {
  ref: Reference;
  version: string;
  fields: Record<string, unknown>;
}

/** With no id, a new object that begins with the values of `start`. Only what is changed is sent. */
export function ObjectForm({
  type,
  id,
  start,
  as,
  onClose,
}: {
  type: string;
  id?: string | undefined;
  start: Fields;
  as?: string | undefined;
  onClose: () => void;
}): JSX.Element {
  const options = { as, byHand: true };
  const path = `objects/${part(type)}${id ? `/${id}` : ""}`;
  const loaded = useLoad(
    () => Promise.all([get<Table>(`tables/${part(type)}`, options), id ? get<Stored>(path, options) : undefined]),
    path,
  );
  const [changes, setChanges] = useState<Record<string, unknown>>(id ? {} : start);
  const action = useAction();
  const [table, stored] = loaded.data ?? [];
  const values = { ...stored?.fields, ...changes };
  const can = (right: string): boolean => table?.rights.includes(right) ?? false;
  const locked = !can(id ? "Edit" : "InteractiveInsert");
  const send = (method: string, suffix = "", more = {}): Promise<void> =>
    call(method, path + suffix, { version: stored?.version, fields: changes, ...more }, options).then(onClose);
  const title = stored ? show(stored.ref) : fullName(type);
  return (
    <Dialog title={as ? `${title} — ${as}` : title} onClose={onClose}>
      <Status of={loaded} />
      {table && (
        <>
          {values.Posted === true && <p class="good">{t("Posted")}</p>}
          <FieldInputs
            fields={table.fields}
            values={values as Fields}
            locked={locked}
            as={as}
            onChange={(more) => setChanges({ ...changes, ...more })}
          />
          {table.sections
            .filter((section) => section.rights.includes("View") && !values.IsFolder)
            .map((section) => (
              <SectionInputs
                key={section.name}
                section={section}
                rows={(values[section.name] ?? []) as Fields[]}
                locked={locked}
                as={as}
                onChange={(rows) => setChanges({ ...changes, [section.name]: rows })}
              />
            ))}
          {locked ? (
            <p class="muted">{t("The roles do not allow editing this.")}</p>
          ) : (
            <SaveRow
              action={action}
              save={() => send(id ? "PATCH" : "POST")}
              remove={
                stored && can("InteractiveDelete")
                  ? () => call("DELETE", `${path}?version=${part(stored.version)}`, undefined, options).then(onClose)
                  : undefined
              }
            >
              {stored && can("InteractivePosting") && (
                <Button
                  label="Post"
                  onClick={() =>
                    confirm(
                      t(
                        "Sito does not run the configuration's modules. The document is marked as posted, and its register records stay as they are.",
                      ),
                    ) && action.run(() => send("POST", "/post", { recordSets: {} }))
                  }
                />
              )}
              {values.Posted === true && can("InteractiveUndoPosting") && (
                <Button label="Undo posting" onClick={() => action.run(() => send("POST", "/unpost"))} />
              )}
            </SaveRow>
          )}
        </>
      )}
    </Dialog>
  );
}
