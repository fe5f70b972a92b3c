import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Button, Check, Choices, Dialog, Grid, Input, Problem, Remove, SaveRow, Status } from "../controls";
import { useAction, useLoad, useUserNames } from "../hooks";
import { shortName, t } from "../language";
import { without } from "../lists";
import type { Reference } from "../types";
import { Picker, show } from "../values";

const FLAGS = [
  ["visible", "Visible in lists"],
  ["read", "Read"],
  ["write", "Write"],
  ["inherited", "With what lies under it"],
] as const;

interface Kind {
  name: string;
  on: boolean;
  values: string;
}
type Listed = { value: Reference } & Record<(typeof FLAGS)[number][0], boolean>;
interface Group {
  name: string;
  members: string[];
  kinds: string[];
  values: Listed[];
}
interface Access {
  restricted: boolean;
  kinds: Kind[];
  groups: Group[];
}

export function AccessGroups(): JSX.Element {
  const loaded = useLoad(() => get<Access>("access"), null);
  const users = useUserNames();
  const [opened, setOpened] = useState<Group>();
  const action = useAction();
  const access = loaded.data;
  if (!access) return <Status of={loaded} />;
  const turn = (changes: object): void => action.run(() => call("PATCH", "access", changes).finally(loaded.reload));
  const outside = users.filter((user) => !access.groups.some((group) => group.members.includes(user)));
  return (
    <>
      <fieldset class="stack">
        <legend>{t("Switches")}</legend>
        <Check
          label={t("Restrict access at the record level")}
          checked={access.restricted}
          onChange={(restricted) => turn({ restricted })}
        />
        <div class="row branch">
          {access.kinds.map((kind) => (
            <Check
              key={kind.name}
              label={kind.name}
              checked={kind.on}
              disabled={!access.restricted}
              onChange={(on) => turn({ kinds: { [kind.name]: on } })}
            />
          ))}
        </div>
      </fieldset>
      <Problem error={action.error} />
      <div>
        <Button
          label="New group"
          look="primary"
          onClick={() => setOpened({ name: "", members: [], kinds: access.kinds.map((kind) => kind.name), values: [] })}
        />
      </div>
      <Grid label={t("Access groups")} heads={[t("Group"), t("Members"), t("Restricted by"), t("Values")]}>
        {access.groups.map((group) => (
          <tr key={group.name}>
            <td>
              <button type="button" class="link" onClick={() => setOpened(group)}>
                {group.name}
              </button>
            </td>
            <td class="cut cell">{group.members.join(", ")}</td>
            <td>{group.kinds.join(", ") || t("nothing: every record is allowed")}</td>
            <td class="cut cell">{group.values.map((row) => show(row.value)).join(", ")}</td>
          </tr>
        ))}
      </Grid>
      {access.restricted && outside.length > 0 && (
        <p class="note">
          {t(
            "In no group, and so with no restricted records unless a role gives full access: {0}",
            outside.slice(0, 30).join(", "),
          )}
        </p>
      )}
      {opened && (
        <GroupForm
          stored={opened}
          kinds={access.kinds}
          users={users}
          onClose={() => {
            setOpened(undefined);
            loaded.reload();
          }}
        />
      )}
    </>
  );
}

function GroupForm({
  stored,
  kinds,
  users,
  onClose,
}: {
  stored: Group;
  kinds: Kind[];
  users: string[];
  onClose: () => void;
}): JSX.Element {
  const [group, setGroup] = useState(stored);
  const [picking, setPicking] = useState("");
  const action = useAction();
  const isNew = stored.name === "";
  const path = `access/groups?name=${part(group.name)}`;
  const setValues = (values: Listed[]): void => setGroup({ ...group, values });
  const changes = Object.fromEntries(
    (["members", "kinds", "values"] as const)
      .filter((name) => group[name] !== stored[name])
      .map((name) => [name, group[name]]),
  );
  return (
    <Dialog wide title={stored.name || t("New group")} onClose={onClose}>
      {isNew && <Input label={t("Name")} value={group.name} onChange={(name) => setGroup({ ...group, name })} />}
      <div class="columns">
        <Choices
          title={t("Members")}
          all={users}
          chosen={group.members}
          onChange={(members) => setGroup({ ...group, members })}
        />
        <Choices
          title={t("Restricted by")}
          all={kinds.map((kind) => kind.name)}
          chosen={group.kinds}
          onChange={(chosen) => setGroup({ ...group, kinds: chosen })}
        />
      </div>
      <div class="row">
        <h3>{t("Values")}</h3>
        {kinds
          .filter((kind) => group.kinds.includes(kind.name))
          .map((kind) => (
            <button type="button" key={kind.name} onClick={() => setPicking(kind.values)}>
              + {kind.name}
            </button>
          ))}
      </div>
      <Grid label={t("Values")} heads={[t("Value"), ...FLAGS.map(([, label]) => t(label)), ""]}>
        {group.values.map((row, index) => (
          <tr key={row.value.id}>
            <td>
              {show(row.value)} <span class="muted">{shortName(row.value.type)}</span>
            </td>
            {FLAGS.map(([flag, label]) => (
              <td key={flag}>
                <Check
                  bare
                  label={t(label)}
                  checked={row[flag]}
                  onChange={(on) => setValues(group.values.with(index, { ...row, [flag]: on }))}
                />
              </td>
            ))}
            <td>
              <Remove onClick={() => setValues(without(group.values, index))} />
            </td>
          </tr>
        ))}
      </Grid>
      {picking && (
        <Picker
          type={picking}
          onClose={() => setPicking("")}
          onPick={(value) =>
            group.values.some((row) => row.value.id === value.id) ||
            setValues([...group.values, { value, visible: true, read: true, write: false, inherited: false }])
          }
        />
      )}
      <SaveRow
        action={action}
        save={() => call(isNew ? "POST" : "PATCH", path, changes).then(onClose)}
        remove={isNew ? undefined : () => call("DELETE", path).then(onClose)}
      />
    </Dialog>
  );
}
