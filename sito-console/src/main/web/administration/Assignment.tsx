import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Button, Problem, Select } from "../controls";
import { useAction, useLoad } from "../hooks";
import { fullName, t, word } from "../language";
import { Editor } from "../query/Editor";
import type { Reference, Table, TableName, Value } from "../types";
import { emptyOf, show, ValueInput } from "../values";

interface Outcome {
  count: number;
  objects: Reference[];
  refusal: string | null;
}

export function Assignment(): JSX.Element {
  const [draft, setDraft] = useState<{ table: string; field: string; value?: Value; filter: string }>({
    table: "",
    field: "",
    filter: "",
  });
  const [seen, setSeen] = useState<{ of: typeof draft; done: boolean; outcome: Outcome }>();
  const action = useAction();
  const tables =
    useLoad(() => get<{ tables: TableName[] }>("tables"), null).data?.tables.filter(
      (own) => own.rights.includes("InputByString") && own.rights.includes("Update"),
    ) ?? [];
  const table = useLoad(() => (draft.table ? get<Table>(`tables/${part(draft.table)}`) : undefined), draft.table).data;
  const fields =
    table?.fields.filter((own) => !own.standard || ["Parent", "Owner", "DeletionMark"].includes(own.name)) ?? [];
  const field = fields.find((own) => own.name === draft.field);
  const value = draft.value ?? emptyOf(field?.types ?? []);
  const send = (preview: boolean): void =>
    action.run(async () =>
      setSeen({
        of: draft,
        done: !preview,
        outcome: await call<Outcome>(
          "POST",
          `assignments/${part(draft.table)}`,
          { filter: draft.filter.trim() || "TRUE", fields: { [draft.field]: value }, preview },
          { byHand: true },
        ),
      }),
    );
  const current = seen?.of === draft ? seen : undefined;
  return (
    <>
      <p class="muted">{t("Sets one field, such as the access group, on all the records that a filter selects.")}</p>
      <div class="row">
        <Select
          label={t("Table")}
          value={draft.table}
          options={["", ...tables.map((own) => own.name)]}
          show={(name) => fullName(name) || t("Table")}
          onChange={(name) => setDraft({ table: name, field: "", filter: "" })}
        />
        <Select
          label={t("Field")}
          value={draft.field}
          options={["", ...fields.map((own) => own.name)]}
          show={(name) => word(name) || t("Field")}
          onChange={(name) => setDraft({ table: draft.table, field: name, filter: draft.filter })}
        />
        {field && (
          <ValueInput
            key={field.name}
            label={t("Value")}
            types={field.types}
            value={value}
            onChange={(chosen) => setDraft({ ...draft, value: chosen })}
          />
        )}
      </div>
      <h3>{t("Filter")}</h3>
      <Editor
        label={t("Filter")}
        value={draft.filter}
        table={draft.table}
        lines={3}
        hint={t('Such as Description LIKE "A%". Empty: all records')}
        onChange={(filter) => setDraft({ ...draft, filter })}
      />
      <div class="row">
        <Button label="Preview" disabled={!field || action.busy} onClick={() => send(true)} />
        <Button
          label="Apply"
          look="primary"
          disabled={
            !current || current.done || current.outcome.count === 0 || current.outcome.refusal !== null || action.busy
          }
          onClick={() => send(false)}
        />
      </div>
      <Problem error={action.error ?? (current?.outcome.refusal ? new Error(current.outcome.refusal) : undefined)} />
      {current && (
        <>
          <h3 role="status">
            {t(current.done ? "Records changed: {0}" : "Records that would change: {0}", current.outcome.count)}
          </h3>
          <ul>
            {current.outcome.objects.map((object) => (
              <li key={object.id}>{show(object)}</li>
            ))}
            {current.outcome.count > current.outcome.objects.length && <li>…</li>}
          </ul>
        </>
      )}
    </>
  );
}
