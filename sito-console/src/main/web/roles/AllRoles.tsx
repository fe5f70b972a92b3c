import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { get, part } from "../api";
import { Button, Check, Grid, ObjectTree, Select, Status } from "../controls";
import { useLoad } from "../hooks";
import { fullName, kindOf, t, word } from "../language";
import { toggled } from "../lists";
import { type Editing, editedGrant, type Grant, type Versioned, withGrant } from "./edits";
import { RestrictionEditor } from "./Restrictions";

type Props = Editing & { object: string };

export function AllRoles({
  onObject,
  children,
  ...props
}: Props & { onObject: (name: string) => void; children: ComponentChildren }): JSX.Element {
  const rightsOf = (name: string): string[] =>
    (props.overview.kinds[kindOf(name)] ?? []).filter((kind) => kind.restrictable).map((kind) => kind.name);
  const rights = rightsOf(props.object);
  return (
    <>
      <ObjectTree
        names={props.overview.objects.filter((name) => rightsOf(name).length > 0)}
        current={props.object}
        onChoose={onObject}
      />
      <main class="main stack">
        {rights.length > 0 ? (
          <Holders key={props.object} {...props} rights={rights} />
        ) : (
          <p class="muted">{t("Choose an object.")}</p>
        )}
        {children}
      </main>
    </>
  );
}

/** The roles that give one right on one object. */
function Holders({ overview, edits, onEdits, object, rights }: Props & { rights: string[] }): JSX.Element {
  const [right, setRight] = useState("Read");
  const [chosen, setChosen] = useState<string[]>([]);
  const [text, setText] = useState("");
  const loaded = useLoad(
    () => get<{ roles: (Versioned & { rights: Record<string, Grant> })[] }>(`console/grants?object=${part(object)}`),
    object,
  );
  const holders = (loaded.data?.roles ?? [])
    .map((role) => {
      const stored = role.rights[right] ?? { value: false, restrictions: [] };
      return { role, stored, grant: editedGrant(edits, role.name, object, right) ?? stored };
    })
    .filter(({ grant }) => grant.value);
  const picked = holders.filter(({ role }) => chosen.includes(role.name));
  const apply = (): void =>
    onEdits(
      picked.reduce(
        (all, { role, stored, grant }) =>
          withGrant(
            all,
            role,
            {
              object,
              right,
              value: true,
              restrictions: [
                ...grant.restrictions.filter((own) => own.fields.length > 0),
                ...(text.trim() ? [{ fields: [], text }] : []),
              ],
            },
            stored,
          ),
        edits,
      ),
    );
  return (
    <>
      <div class="row">
        <h2>{fullName(object)}</h2>
        <Select label={t("Right")} value={right} options={rights} show={word} onChange={setRight} />
        <span class="grow" />
        <Button label="Select all" look="link" onClick={() => setChosen(holders.map(({ role }) => role.name))} />
      </div>
      <Status of={loaded} />
      <div class="scroll tall">
        <Grid label={t("Roles")} heads={[t("Role"), t("Restriction")]}>
          {holders.map(({ role, grant }) => (
            <tr key={role.name}>
              <td class="cut">
                <Check
                  label={role.name}
                  checked={chosen.includes(role.name)}
                  onChange={(on) => setChosen(toggled(chosen, role.name, on))}
                />
              </td>
              <td>
                {grant.restrictions.length === 0 && <span class="muted">{t("none: every record is allowed")}</span>}
                {grant.restrictions.map((own, index) => (
                  <div key={index}>
                    {own.fields.length > 0 && <span class="muted">{own.fields.join(", ")}: </span>}
                    <code>{own.text.length > 240 ? `${own.text.slice(0, 240)}…` : own.text}</code>{" "}
                    <Button label="Copy down" look="link" onClick={() => setText(own.text)} />
                  </div>
                ))}
              </td>
            </tr>
          ))}
        </Grid>
      </div>
      <RestrictionEditor
        overview={overview}
        table={object}
        label={t("Restriction")}
        text={text}
        onChange={setText}
        heading={
          <h3>
            {t("Restriction")} <span class="muted">({t("other fields")})</span>
          </h3>
        }
      />
      <div>
        <Button label="Set it in the selected roles" disabled={picked.length === 0} onClick={apply} />
      </div>
    </>
  );
}
