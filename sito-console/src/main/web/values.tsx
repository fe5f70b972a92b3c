import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, part } from "./api";
import { Check, Dialog, Input, Item, Remove, Select, Status } from "./controls";
import { useLoad } from "./hooks";
import { fullName, kindOf, t } from "./language";
import { contains } from "./lists";
import type { Page, Reference, Typed, Value } from "./types";

export const EMPTY_ID = "00000000-0000-0000-0000-000000000000";
const EMPTY_DATE = "0001-01-01";

export const isReference = (value: Value | undefined): value is Reference =>
  typeof value === "object" && value !== null && "id" in value;

export function typeOf(value: Value): string {
  if (value === null) return "Undefined";
  if (typeof value === "object") return "type" in value ? value.type : "ValueTable";
  return typeof value === "string" ? "String" : typeof value === "number" ? "Number" : "Boolean";
}

export function emptyOf(types: string[]): Value {
  const type = types.length === 1 ? (types[0] ?? "") : "Undefined";
  if (type.includes(".")) return { type, id: EMPTY_ID, presentation: "" };
  return type === "String"
    ? ""
    : type === "Boolean"
      ? false
      : { type, value: { Number: "0", Date: EMPTY_DATE, UUID: EMPTY_ID }[type] ?? "" };
}

export function show(value: Value | undefined): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? t("Yes") : t("No");
  if (typeof value !== "object") return String(value);
  if ("rows" in value) return value.rows.map((row) => row.map(show).join(", ")).join("; ");
  if (isReference(value)) return value.presentation ?? "";
  const text = value.value ?? "";
  if (value.type !== "Date") return text;
  return text.startsWith(EMPTY_DATE) ? "" : text.replace(/[T ]00:00:00$/, "").replace("T", " ");
}

export function Cell({ value, nulls }: { value: Value; nulls?: boolean }): JSX.Element {
  const text = value === null && nulls ? "NULL" : show(value);
  const faint = value === null || (isReference(value) && text === "<Object not found>");
  return (
    <td class={`cut cell ${typeOf(value) === "Number" ? "number" : ""} ${faint ? "muted" : ""}`} title={text}>
      {text}
    </td>
  );
}

export function Picker(props: {
  type: string;
  as?: string | undefined;
  onPick: (value: Reference) => void;
  onClose: () => void;
}): JSX.Element {
  const [search, setSearch] = useState("");
  const isEnum = kindOf(props.type) === "Enum";
  const page = useLoad(
    () =>
      call<Page>(
        "POST",
        `console/lists/${part(props.type)}`,
        { columns: [], search: isEnum ? "" : search, limit: isEnum ? 1000 : 50 },
        { as: props.as, byHand: true },
      ),
    search,
    search ? 200 : 0,
  );
  const found = page.data?.rows
    .map((row) => row[0])
    .filter(isReference)
    .filter((value) => !isEnum || contains(show(value), search));
  return (
    <Dialog title={fullName(props.type)} onClose={props.onClose}>
      <Input label={t("Search")} value={search} onChange={setSearch} />
      <Status of={page} />
      <div class="scroll short">
        {found?.map((value) => (
          <Item
            key={value.id}
            text={show(value) || value.id}
            current={false}
            onClick={() => {
              props.onPick(value);
              props.onClose();
            }}
          />
        ))}
      </div>
      {found?.length === 0 && <p class="muted">{t("No rows")}</p>}
      {page.data?.more && <p class="muted">{t("There are more. Search to narrow the list.")}</p>}
    </Dialog>
  );
}

interface InputProps {
  label: string;
  types: string[];
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
  as?: string | undefined;
}

export function ValueInput(props: InputProps): JSX.Element {
  const type = props.types.length === 1 ? (props.types[0] ?? "") : typeOf(props.value);
  return (
    <div class="row tight grow">
      {props.types.length > 1 && (
        <Select
          label={`${props.label}: ${t("Type")}`}
          value={type}
          options={props.types}
          show={fullName}
          disabled={props.disabled}
          onChange={(chosen) => props.onChange(emptyOf([chosen]))}
        />
      )}
      {type !== "Undefined" && <SingleInput {...props} type={type} />}
    </div>
  );
}

function SingleInput({ type, label, value, onChange, disabled, as }: InputProps & { type: string }): JSX.Element {
  const [picking, setPicking] = useState(false);
  if (type === "Boolean")
    return <Check bare label={label} checked={value === true} disabled={disabled} onChange={onChange} />;
  if (type === "Date") {
    const text = show(value) && ((value as Typed).value ?? "");
    return (
      <input
        type="datetime-local"
        step={1}
        aria-label={label}
        disabled={disabled}
        defaultValue={text.length === 10 ? `${text}T00:00` : text.replace(" ", "T")}
        onChange={(event) => onChange({ type, value: event.currentTarget.value || EMPTY_DATE })}
      />
    );
  }
  if (!type.includes(".") || disabled) {
    return (
      <input
        class="grow"
        aria-label={label}
        disabled={disabled}
        value={show(value)}
        inputMode={type === "Number" ? "decimal" : "text"}
        onInput={({ currentTarget: { value: text } }) =>
          onChange(type === "String" ? text : { type, value: type === "Number" ? text.replace(",", ".") : text })
        }
      />
    );
  }
  return (
    <>
      <button type="button" class="grow row tight" aria-label={label} onClick={() => setPicking(true)}>
        <span class="cut">{show(value)}</span>
        <span class="end">…</span>
      </button>
      {isReference(value) && value.id !== EMPTY_ID && <Remove onClick={() => onChange(emptyOf([type]))} />}
      {picking && <Picker type={type} as={as} onPick={onChange} onClose={() => setPicking(false)} />}
    </>
  );
}
