import { Fragment, type JSX } from "preact";
import { Button, Grid, Remove } from "../controls";
import { fieldName } from "../language";
import { without } from "../lists";
import type { Field, Fields, Section } from "../types";
import { emptyOf, ValueInput } from "../values";

const KEPT_BY_SITO = ["Ref", "DataVersion", "LineNumber", "Posted", "Predefined", "PredefinedDataName", "IsFolder"];

const shown = (fields: Field[]): Field[] =>
  fields
    .filter(
      (field) =>
        field.rights.includes("View") &&
        !(field.standard && KEPT_BY_SITO.includes(field.name)) &&
        !field.types.includes("ValueStorage"),
    )
    .toSorted((one, other) => Number(one.name === "DeletionMark") - Number(other.name === "DeletionMark"));

interface Common {
  locked: boolean;
  as?: string | undefined;
}

function FieldInput({
  field,
  values,
  onChange,
  locked,
  as,
}: Common & { field: Field; values: Fields; onChange: (changes: Fields) => void }): JSX.Element {
  return (
    <ValueInput
      label={fieldName(field)}
      types={field.types}
      value={values[field.name] ?? emptyOf(field.types)}
      as={as}
      disabled={locked || !field.rights.includes("Edit")}
      onChange={(value) => onChange({ [field.name]: value })}
    />
  );
}

export function FieldInputs({
  fields,
  ...rest
}: Common & { fields: Field[]; values: Fields; onChange: (changes: Fields) => void }): JSX.Element {
  return (
    <div class="fields">
      {shown(fields)
        .filter((field) => field.use !== (rest.values.IsFolder ? "items" : "folders"))
        .map((field) => (
          <Fragment key={field.name}>
            <span>{fieldName(field)}</span>
            <FieldInput field={field} {...rest} />
          </Fragment>
        ))}
    </div>
  );
}

export function SectionInputs({
  section,
  rows,
  onChange,
  as,
  ...rest
}: Common & { section: Section; rows: Fields[]; onChange: (rows: Fields[]) => void }): JSX.Element {
  const fields = shown(section.fields);
  const locked = rest.locked || !section.rights.includes("Edit");
  return (
    <>
      <div class="row">
        <h3 class="grow">{section.name}</h3>
        {!locked && <Button label="Add a row" onClick={() => onChange([...rows, {}])} />}
      </div>
      <div class="scroll">
        <Grid label={section.name} heads={[...fields.map(fieldName), ""]}>
          {rows.map((row, index) => (
            <tr key={`${index}/${rows.length}`}>
              {fields.map((field) => (
                <td key={field.name}>
                  <FieldInput
                    field={field}
                    values={row}
                    locked={locked}
                    as={as}
                    onChange={(changes) => onChange(rows.with(index, { ...row, ...changes }))}
                  />
                </td>
              ))}
              <td>{!locked && <Remove onClick={() => onChange(without(rows, index))} />}</td>
            </tr>
          ))}
        </Grid>
      </div>
    </>
  );
}
