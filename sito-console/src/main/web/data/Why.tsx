import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call } from "../api";
import { Check, Dialog, Select, Status } from "../controls";
import { useLoad } from "../hooks";
import { language, t, word } from "../language";
import type { Fields, Table } from "../types";
import { keyOf } from "./List";

interface Step {
  text: string;
  holds: boolean | null;
  values: { name: string; value: string }[];
  children: Step[];
}
interface Verdict {
  allowed: boolean;
  reason: string;
}
interface RoleVerdict extends Verdict {
  name: string;
  restrictions: (Verdict & { file: string; line: number; condition?: Step })[];
}
interface Explanation {
  allowed: boolean;
  summary: string;
  checks: (Verdict & { right: string; roles: RoleVerdict[] })[];
  parameters: { name: string; value: string | null; certain: boolean; description: string }[];
}

const Mark = ({ holds }: { holds: boolean | null }): JSX.Element => (
  <strong class={holds ? "good" : "bad"}>{holds ? "✓" : holds === null ? "?" : "✗"} </strong>
);

function Condition({ step }: { step: Step }): JSX.Element {
  return (
    <div class="branch">
      <Mark holds={step.holds} />
      <code>{step.text}</code>
      {step.values.map((shown) => (
        <div class="branch muted" key={shown.name}>
          {shown.name} = {shown.value}
        </div>
      ))}
      {step.children.map((child, index) => (
        <Condition key={index} step={child} />
      ))}
    </div>
  );
}

export function Why(props: {
  table: Table;
  row: Fields;
  user: string;
  users: string[];
  columns: string[];
  onClose: () => void;
}): JSX.Element {
  const { table, row } = props;
  const [user, setUser] = useState(props.user);
  const [right, setRight] = useState("Read");
  const [whole, setWhole] = useState(false);
  const request = {
    user,
    right,
    table: table.name,
    key: table.key.length ? keyOf(table, row) : undefined,
    fields: whole ? [] : [...table.key, ...props.columns],
  };
  const loaded = useLoad(() => call<Explanation>("POST", "why", request), [request, language()]);
  const explanation = loaded.loading ? undefined : loaded.data;
  return (
    <Dialog wide title={t("Why?")} onClose={props.onClose}>
      <div class="row">
        <Select label={t("User")} value={user} options={props.users} onChange={setUser} />
        <Select
          label={t("Right")}
          value={right}
          options={table.key[0] === "Ref" ? ["Read", "Insert", "Update", "Delete"] : ["Read", "Update"]}
          show={word}
          onChange={setRight}
        />
        {right === "Read" && (
          <Check label={t("All fields, not only the list's columns")} checked={whole} onChange={setWhole} />
        )}
      </div>
      <Status of={loaded} />
      {explanation && (
        <>
          <p class="note" role="status">
            <Mark holds={explanation.allowed} />
            {explanation.summary}
          </p>
          {explanation.checks.flatMap((check) =>
            check.roles.map((role) => (
              <details key={check.right + role.name} open={role.restrictions.length > 0}>
                <summary>
                  <Mark holds={role.allowed} />
                  <strong>{role.name}</strong>, {word(check.right)}: {role.reason}
                </summary>
                {role.restrictions.map((restriction, index) => (
                  <div class="branch" key={index}>
                    <span class="muted">
                      {restriction.file}:{restriction.line}
                    </span>
                    {restriction.condition ? <Condition step={restriction.condition} /> : <p>{restriction.reason}</p>}
                  </div>
                ))}
              </details>
            )),
          )}
          {explanation.parameters.map((parameter) => (
            <div class={parameter.certain ? "muted" : "bad"} key={parameter.name}>
              &amp;{parameter.name} = {parameter.value ?? "?"} ({parameter.description})
            </div>
          ))}
        </>
      )}
    </Dialog>
  );
}
