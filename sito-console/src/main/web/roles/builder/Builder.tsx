import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { get, part } from "../../api";
import { Button, Check, Dialog, Input, Remove, Select, Tabs } from "../../controls";
import { useLoad } from "../../hooks";
import { ownWord, shortName, t, words } from "../../language";
import { without } from "../../lists";
import type { Table } from "../../types";
import { Conditions, keyword } from "./Conditions";
import { print } from "./print";
import { JOINS, newQuery, newSource, type Query, qualified, type Source } from "./tree";

const TABS = ["Tables and fields", "Joins", "Conditions"] as const;
const HAS_TABLE = /^(Catalog|Document|ChartOf|BusinessProcess|Task|ExchangePlan|Constant|\w+Register|Sequence)/;

/** `outer` are the fields of the queries around this one. */
interface Scope {
  table: string;
  objects: string[];
  outer: string[];
}

const ownName = (table: string): string => table.replace(/^[^.]+/, ownWord);

async function fieldsOf(table: string | Query): Promise<string[]> {
  if (typeof table !== "string") return table.select?.fields.map((field) => field.split(/[\s.]/).at(-1) ?? "") ?? [];
  const [kind, name, section] = table.split(".");
  // A name that is half typed has no fields yet.
  const found = name ? await get<Table>(`console/tables/${part(`${kind}.${name}`)}`).catch(() => undefined) : undefined;
  return (
    (section ? found?.sections.find((own) => own.name === section) : found)?.fields
      .filter((field) => field.name !== "DataVersion")
      .map((field) => (field.standard ? ownWord(field.name) : field.name)) ?? []
  );
}

export function Builder({
  start,
  scope,
  onDone,
  onClose,
}: {
  start: Query;
  scope: Scope;
  onDone: (query: Query) => void;
  onClose: () => void;
}): JSX.Element {
  const [query, setQuery] = useState(start);
  const [tab, setTab] = useState<(typeof TABS)[number]>(start.select ? "Tables and fields" : "Conditions");
  const id = useId();
  const { select } = query;
  const isBare = !select && query.sources.length === 0;
  const sources = isBare ? [newSource(ownName(scope.table), query.alias)] : query.sources;
  const fields =
    useLoad(
      () => Promise.all(sources.map((source) => fieldsOf(source.table === query.alias ? scope.table : source.table))),
      sources.map((source) => source.table),
      isBare ? 0 : 150,
    ).data ?? [];
  const paths = (index: number, qualifier = sources[index]?.alias): string[] =>
    fields[index]?.map((name) => (qualifier ? `${qualifier}.${name}` : name)) ?? [];
  const own = sources.flatMap((_, index) => paths(index));
  const parameters = scope.objects
    .filter((name) => name.startsWith("SessionParameter."))
    .map((name) => `&${shortName(name)}`);
  const setSource = (index: number, changes: Partial<Source>): void =>
    setQuery({
      ...query,
      sources: sources.map((source, at) => (at === index ? { ...source, ...changes } : source)),
      alias:
        changes.alias !== undefined && !select && sources[index]?.alias === query.alias ? changes.alias : query.alias,
      ...(isBare && { sources: [] }),
    });
  const addSource = (table: string | Query): void => {
    const alias = isBare ? query.alias.replace(/.*\..*/, "") || "T" : query.alias;
    setQuery({
      ...query,
      alias,
      where: isBare ? qualified(query.where, alias, fields[0] ?? []) : query.where,
      sources: [
        ...(isBare ? [newSource(ownName(scope.table), alias)] : sources),
        newSource(table, `T${sources.length + 1}`),
      ],
    });
  };
  const outer = [...scope.outer, ...(isBare ? paths(0, query.alias || ownName(scope.table)) : own)];
  const nested = (inner: Query, onChange: (changed: Query) => void): JSX.Element => (
    <Nested query={inner} scope={{ ...scope, outer }} onChange={onChange} />
  );
  const setSelect = (changes: Partial<NonNullable<Query["select"]>>): void =>
    select && setQuery({ ...query, select: { ...select, ...changes } });
  return (
    <Dialog wide title={t(select ? "Nested query" : "Restriction builder")} onClose={onClose}>
      <Tabs tabs={TABS} current={tab} onChange={setTab} />
      <datalist id={id}>
        {[...new Set([...own, ...scope.outer, ...parameters, keyword("TRUE"), keyword("FALSE")])].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <datalist id={`${id}-tables`}>
        {scope.objects
          .filter((name) => HAS_TABLE.test(name))
          .map(ownName)
          .map((name) => (
            <option key={name} value={name} />
          ))}
      </datalist>
      {tab === "Tables and fields" && (
        <>
          {sources.map((source, index) => (
            <div class="box stack" key={index}>
              <div class="row tight">
                {typeof source.table === "string" ? (
                  <Input
                    grow
                    label={t("Table")}
                    list={`${id}-tables`}
                    value={source.table}
                    disabled={isBare}
                    onChange={(table) => setSource(index, { table })}
                  />
                ) : (
                  nested(source.table, (table) => setSource(index, { table }))
                )}
                {keyword("AS")}
                <Input label={t("Alias")} value={source.alias} onChange={(alias) => setSource(index, { alias })} />
                {(select || index > 0) && (
                  <Remove onClick={() => setQuery({ ...query, sources: without(sources, index) })} />
                )}
              </div>
              <div class="row spaced">
                {paths(index).map((path) => (
                  <button
                    type="button"
                    class="link"
                    key={path}
                    title={t(select ? "Select this field" : "Add a condition on this field")}
                    onClick={() => {
                      if (select) setSelect({ fields: [...select.fields, path] });
                      else {
                        setQuery({
                          ...query,
                          where: {
                            ...query.where,
                            items: [
                              ...query.where.items,
                              { kind: "comparison", not: false, left: path, operator: "=", right: "" },
                            ],
                          },
                        });
                        setTab("Conditions");
                      }
                    }}
                  >
                    {path.split(".").at(-1)}
                  </button>
                ))}
              </div>
            </div>
          ))}
          <div class="row spaced">
            <Button label="+ Table" look="link" onClick={() => addSource("")} />
            <Button label="+ Nested query" look="link" onClick={() => addSource(newQuery())} />
          </div>
          {select && (
            <fieldset class="stack">
              <legend>{t("Fields")}</legend>
              {select.fields.map((field, index) => (
                <div class="row tight" key={index}>
                  <Input
                    grow
                    label={t("Field")}
                    list={id}
                    value={field}
                    onChange={(text) => setSelect({ fields: select.fields.with(index, text) })}
                  />
                  <Remove onClick={() => setSelect({ fields: without(select.fields, index) })} />
                </div>
              ))}
              <div class="row">
                <Button
                  label="+ Expression"
                  look="link"
                  onClick={() => setSelect({ fields: [...select.fields, ""] })}
                />
                <Check
                  label={keyword("DISTINCT")}
                  checked={select.distinct}
                  onChange={(distinct) => setSelect({ distinct })}
                />
                <Input label={keyword("TOP")} value={select.top} onChange={(top) => setSelect({ top })} />
                <Input
                  grow
                  label={t("Grouping, unions and order, as text")}
                  value={select.tail}
                  onChange={(tail) => setSelect({ tail })}
                />
              </div>
            </fieldset>
          )}
        </>
      )}
      {tab === "Joins" &&
        (sources.length < 2 ? (
          <p class="muted">{t("Add a second table to join it.")}</p>
        ) : (
          sources.map(
            (source, index) =>
              index > 0 && (
                <div class="box stack" key={index}>
                  <div class="row">
                    <Select
                      label={t("Join")}
                      value={source.join}
                      options={JOINS}
                      show={(join) =>
                        join === "COMMA" ? t("Every pair of rows") : `${keyword(join)} ${keyword("JOIN")}`
                      }
                      onChange={(join) => setSource(index, { join })}
                    />
                    <strong>
                      {typeof source.table === "string" && source.table} {source.alias}
                    </strong>
                  </div>
                  {source.join !== "COMMA" && (
                    <Conditions
                      group={source.on}
                      list={id}
                      nested={nested}
                      onChange={(on) => setSource(index, { on })}
                    />
                  )}
                </div>
              ),
          )
        ))}
      {tab === "Conditions" && (
        <Conditions group={query.where} list={id} nested={nested} onChange={(where) => setQuery({ ...query, where })} />
      )}
      <pre>{print(query, words().keywords) || t("Empty: every record is allowed")}</pre>
      <div>
        <Button
          label="Apply"
          look="primary"
          onClick={() => {
            onDone(query);
            onClose();
          }}
        />
      </div>
    </Dialog>
  );
}

function Nested({
  query,
  scope,
  onChange,
}: {
  query: Query;
  scope: Scope;
  onChange: (query: Query) => void;
}): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="grow cut" aria-label={t("Nested query")} onClick={() => setOpen(true)}>
        ({print(query, words().keywords)} …)
      </button>
      {open && <Builder start={query} scope={scope} onDone={onChange} onClose={() => setOpen(false)} />}
    </>
  );
}
