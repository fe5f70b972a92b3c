import type { JSX } from "preact";
import { get, part } from "../api";
import { Button, Grid, Remove, Status } from "../controls";
import { useLoad } from "../hooks";
import { language, t } from "../language";
import type { Value } from "../types";
import { emptyOf, show, ValueInput } from "../values";

interface Parameter {
  name: string;
  types: string[];
  value: Value | Value[];
  origin: string;
  certain: boolean;
  description: string;
}

/** The user's own values that were set here. Null takes one away. */
export type ParameterChanges = Record<string, Value>;

const LONGEST_VALUE = 200;

export function UserParameters(props: {
  user: string;
  changes: ParameterChanges;
  onChange: (changes: ParameterChanges) => void;
}): JSX.Element {
  const { user, changes, onChange } = props;
  const loaded = useLoad(
    () => get<{ parameters: Parameter[] }>(`users/parameters?name=${part(user)}`),
    [user, language()],
  );
  const row = ({ name, types, value, origin, certain, description }: Parameter): JSX.Element => {
    const { [name]: changed, ...others } = changes;
    const single = Array.isArray(value) ? null : value;
    const own = changed === undefined ? origin === "stored" : changed !== null;
    const editable = !types.includes("List");
    const set = (next: Value): void => onChange({ ...others, [name]: next });
    const text = changed === null ? "" : [value].flat().map(show).join(", ");
    return (
      <tr key={name}>
        <td>{name}</td>
        <td>
          <div class="row tight">
            {own && editable ? (
              <ValueInput label={name} types={types} value={changed ?? single} onChange={set} />
            ) : (
              <span class="grow cut">{text.slice(0, LONGEST_VALUE)}</span>
            )}
            {own && <Remove onClick={() => (origin === "stored" ? set(null) : onChange(others))} />}
            {!own && editable && <Button label="Set" onClick={() => set(single ?? emptyOf(types))} />}
          </div>
        </td>
        <td class={certain ? "muted" : "bad"}>{changed === undefined ? description : t("Not saved yet")}</td>
      </tr>
    );
  };
  return (
    <>
      <Status of={loaded} />
      {loaded.data && (
        <Grid label={t("Session parameters")} heads={[t("Name"), t("Value"), t("Origin")]}>
          {loaded.data.parameters.map(row)}
        </Grid>
      )}
    </>
  );
}
