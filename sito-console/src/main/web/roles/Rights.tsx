import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { get, part } from "../api";
import { Check, Grid, ObjectTree } from "../controls";
import { useLoad } from "../hooks";
import { fieldName, fullName, kindOf, t, word } from "../language";
import type { Table } from "../types";
import {
  type Editing,
  editedGrant,
  FIELD_RIGHTS,
  following,
  type Grant,
  type RightKind,
  type Role,
  storedGrant,
  withGrant,
} from "./edits";
import { Restrictions } from "./Restrictions";

const isRare = (kind: RightKind): boolean => /DataHistory|PredefinedData/.test(kind.name);

export function Rights({
  overview,
  edits,
  onEdits,
  role,
  object,
  onObject,
  children,
}: Editing & {
  role: Role;
  object: string;
  onObject: (name: string) => void;
  children: ComponentChildren;
}): JSX.Element {
  const [onlyGiven, setOnlyGiven] = useState(overview.objects.length > 100);
  const kindsOf = (name: string): RightKind[] => overview.kinds[kindOf(name)] ?? [];
  const kinds = kindsOf(object);
  const described = useLoad(
    () => (kinds.some((kind) => kind.restrictable) ? get<Table>(`console/tables/${part(object)}`) : undefined),
    object,
  );
  const table = described.data?.name === object ? described.data : undefined;
  const grant = (name: string, right: string): Grant =>
    editedGrant(edits, role.name, name, right) ?? storedGrant(role, name, right);
  const isGiven = (name: string): boolean => kindsOf(name).some((kind) => grant(name, kind.name).value);
  const isRestricted = (name: string, right: string): boolean =>
    grant(name, right).value && grant(name, right).restrictions.some((own) => own.text.trim() !== "");
  const change = (name: string, rights: string[], changes: Partial<Grant>): void =>
    onEdits(
      rights.reduce(
        (all, right) =>
          withGrant(
            all,
            role,
            {
              object: name,
              right,
              value: grant(name, right).value,
              restrictions: grant(name, right).restrictions,
              ...changes,
            },
            storedGrant(role, name, right),
          ),
        edits,
      ),
    );
  const check = (name: string, all: RightKind[], right: string, bare = false): JSX.Element => (
    <Check
      key={right}
      bare={bare}
      label={bare ? `${name}: ${word(right)}` : word(right)}
      checked={grant(name, right).value}
      onChange={(value) => change(name, following(all, right, value), { value })}
    >
      {isRestricted(name, right) && <span class="tag">RLS</span>}
    </Check>
  );
  const parts = table && [
    ...table.fields
      .filter((field) => field.name !== "DataVersion")
      .map((field) => ({ name: fieldName(field), target: field.target })),
    ...table.sections.flatMap((section) => [
      section,
      ...section.fields
        .filter((field) => !field.standard)
        .map((field) => ({ name: `${section.name}.${field.name}`, target: field.target })),
    ]),
  ];
  return (
    <>
      <ObjectTree
        names={overview.objects.filter((name) => !onlyGiven || name === object || isGiven(name))}
        current={object}
        onChoose={onObject}
        mark={(name) =>
          kindsOf(name).some((kind) => kind.restrictable && isRestricted(name, kind.name)) ? (
            <span class="tag">RLS</span>
          ) : (
            isGiven(name) && <span class="good">✓</span>
          )
        }
      >
        <Check label={t("Only objects with rights")} checked={onlyGiven} onChange={setOnlyGiven} />
      </ObjectTree>
      <main class="main stack">
        <h2>
          {role.name}
          {object && <span class="muted"> · {fullName(object)}</span>}
        </h2>
        {!object ? (
          <p class="muted">{t("Choose an object.")}</p>
        ) : (
          <>
            <div class="checks">
              {kinds.filter((kind) => !isRare(kind)).map((kind) => check(object, kinds, kind.name))}
            </div>
            {kinds.some(isRare) && (
              <details>
                <summary>{t("Predefined data and history")}</summary>
                <div class="checks">{kinds.filter(isRare).map((kind) => check(object, kinds, kind.name))}</div>
              </details>
            )}
            {parts && kinds.some((kind) => kind.name === "Edit") && kindOf(object) !== "Constant" && (
              <details>
                <summary>{t("Rights on fields")}</summary>
                <Grid heads={["", ...FIELD_RIGHTS.map((kind) => word(kind.name))]}>
                  {parts.map((own) => (
                    <tr key={own.name}>
                      <td>{own.name}</td>
                      {FIELD_RIGHTS.map((kind) => (
                        <td key={kind.name}>{check(own.target, FIELD_RIGHTS, kind.name, true)}</td>
                      ))}
                    </tr>
                  ))}
                </Grid>
              </details>
            )}
            {table &&
              kinds
                .filter((kind) => kind.restrictable && grant(object, kind.name).value)
                .map((kind) => (
                  <Restrictions
                    key={`${role.name} ${object} ${kind.name}`}
                    overview={overview}
                    table={table}
                    right={kind.name}
                    restrictions={grant(object, kind.name).restrictions}
                    onChange={(restrictions) => change(object, [kind.name], { restrictions })}
                  />
                ))}
          </>
        )}
        {children}
      </main>
    </>
  );
}
