import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Dialog, SaveRow, Status } from "../controls";
import { useAction, useLoad } from "../hooks";
import { fullName, kindOf, t } from "../language";
import type { Fields, Table } from "../types";
import { FieldInputs } from "./FieldInputs";
import { keyOf } from "./List";

/** A register's record, or a constant. With no row, a new record. */
export function RecordForm({
  table,
  row,
  as,
  onClose,
}: {
  table: Table;
  row?: Fields | undefined;
  as?: string | undefined;
  onClose: () => void;
}): JSX.Element {
  const options = { as, byHand: true };
  const name = part(table.name);
  const isConstant = kindOf(table.name) === "Constant";
  const hasRecorder = table.key.includes("Recorder");
  const key = row && keyOf(table, row);
  const stored = async (): Promise<Fields | undefined> => {
    if (!row || isConstant) return row;
    const { records } = await call<{ records: Fields[] }>(
      "POST",
      `record-sets/${name}/read`,
      { filter: hasRecorder ? { Recorder: row.Recorder } : key },
      options,
    );
    const found = records.find((record) => !hasRecorder || record.LineNumber === row.LineNumber);
    if (!found) throw new Error(t("The roles do not allow opening this."));
    return found;
  };
  const loaded = useLoad(() => Promise.all([get<Table>(`tables/${name}`, options), stored()]), null);
  const [changes, setChanges] = useState<Fields>({});
  const action = useAction();
  const [own, record] = loaded.data ?? [];
  const values = { ...record, ...changes };
  const locked = hasRecorder || !own?.rights.includes("Edit");
  const send = (body: object): Promise<void> => call("POST", `console/records/${name}`, body, options).then(onClose);
  return (
    <Dialog title={fullName(table.name)} onClose={onClose}>
      <Status of={loaded} />
      {own && (
        <>
          <FieldInputs
            fields={own.fields}
            values={values}
            locked={locked}
            as={as}
            onChange={(more) => setChanges({ ...changes, ...more })}
          />
          {locked ? (
            <p class="muted">
              {t(
                hasRecorder ? "These records are written with their document." : "The roles do not allow editing this.",
              )}
            </p>
          ) : (
            <SaveRow
              action={action}
              remove={key && !isConstant ? () => send({ key }) : undefined}
              save={() =>
                isConstant
                  ? call("PUT", `constants/${name}`, { value: values.Value }, options).then(onClose)
                  : send({ key, fields: changes })
              }
            />
          )}
        </>
      )}
    </Dialog>
  );
}
