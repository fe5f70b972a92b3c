import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button, Choices, Dialog, Remove } from "../controls";
import { t, word, words } from "../language";
import { without } from "../lists";
import { Editor } from "../query/Editor";
import type { Table } from "../types";
import { Builder } from "./builder/Builder";
import { parse } from "./builder/parse";
import { print } from "./builder/print";
import type { Overview, Restriction } from "./edits";

/** A restriction's text, with the builder where the text is fit for it. */
export function RestrictionEditor(props: {
  overview: Overview;
  table: string;
  label: string;
  text: string;
  onChange: (text: string) => void;
  heading: JSX.Element;
  tail?: JSX.Element;
}): JSX.Element {
  const [building, setBuilding] = useState(false);
  const { keywords } = words();
  const query = parse(props.text, keywords);
  return (
    <>
      <div class="row">
        {props.heading}
        <span class="grow" />

        <Button label="Builder" disabled={!query} onClick={() => setBuilding(true)} />
        {props.tail}
      </div>
      <Editor
        label={props.label}
        value={props.text}
        onChange={props.onChange}
        lines={2}
        table={props.table}
        hint={t("Empty: every record is allowed")}
      />
      {!query && <span class="muted small">{t("Directives, comments and nested joins are edited as text.")}</span>}
      {building && query && (
        <Builder
          start={query}
          scope={{ table: props.table, objects: props.overview.objects, outer: [] }}
          onClose={() => setBuilding(false)}
          onDone={(built) =>
            print(built, keywords) !== print(query, keywords) && props.onChange(print(built, keywords))
          }
        />
      )}
    </>
  );
}

export function Restrictions({
  overview,
  table,
  right,
  restrictions,
  onChange,
}: {
  overview: Overview;
  table: Table;
  right: string;
  restrictions: Restriction[];
  onChange: (restrictions: Restriction[]) => void;
}): JSX.Element {
  const [listing, setListing] = useState<{ index: number; fields: string[] }>();
  const shown = restrictions.some((own) => own.fields.length === 0)
    ? restrictions
    : [...restrictions, { fields: [], text: "" }];
  const store = (all: Restriction[]): void => onChange(all.filter((own) => own.fields.length > 0 || own.text !== ""));
  const names = [
    ...table.fields.map((field) => field.name),
    ...table.sections.flatMap((section) => [
      section.name,
      ...section.fields.filter((field) => !field.standard).map((field) => `${section.name}.${field.name}`),
    ]),
  ];
  const list = ({ index, fields }: { index: number; fields: string[] }): void => {
    store(index < 0 ? [{ fields, text: "" }, ...shown] : shown.with(index, { fields, text: shown[index]?.text ?? "" }));
    setListing(undefined);
  };
  return (
    <section class="stack" aria-label={word(right)}>
      {shown.map((own, index) => (
        <RestrictionEditor
          key={`${index}/${shown.length}`}
          overview={overview}
          table={table.name}
          label={`${word(right)}: ${own.fields.join(", ") || t("restriction")}`}
          text={own.text}
          onChange={(text) => store(shown.with(index, { fields: own.fields, text }))}
          heading={
            <>
              <h3>{word(right)}</h3>
              {own.fields.length > 0 ? (
                <button type="button" class="link cut cell" onClick={() => setListing({ index, fields: own.fields })}>
                  {own.fields.join(", ")}
                </button>
              ) : (
                <span class="muted">{t(shown.length > 1 ? "other fields" : "all fields")}</span>
              )}
            </>
          }
          tail={
            own.fields.length > 0 ? (
              <Remove onClick={() => store(without(shown, index))} />
            ) : right === "Read" ? (
              <Button label="Add a field list" onClick={() => setListing({ index: -1, fields: [] })} />
            ) : undefined
          }
        />
      ))}
      {listing && (
        <Dialog title={t("Fields")} onClose={() => setListing(undefined)}>
          <Choices
            title={t("Fields")}
            all={names}
            chosen={listing.fields}
            show={word}
            onChange={(fields) => setListing({ ...listing, fields })}
          />
          <div>
            <Button label="Apply" look="primary" disabled={listing.fields.length === 0} onClick={() => list(listing)} />
          </div>
        </Dialog>
      )}
    </section>
  );
}
