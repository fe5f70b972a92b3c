import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Button, Check, Choices, Dialog, Grid, Input, SaveRow, Status } from "../controls";
import { useAction, useLoad } from "../hooks";
import { t } from "../language";
import { contains } from "../lists";
import type { User, Users } from "../types";
import { type ParameterChanges, UserParameters } from "./UserParameters";

const ROLES_SHOWN = 6;

export function UserList(): JSX.Element {
  const loaded = useLoad(() => get<Users>("users"), null);
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<User>();
  return (
    <>
      <div class="row">
        <Button
          label="New user"
          look="primary"
          onClick={() => setOpened({ id: "", name: "", roles: [], disabled: false, hasPassword: false })}
        />
        <Input label={t("Search")} value={search} onChange={setSearch} />
      </div>
      <Status of={loaded} />
      <Grid label={t("Users")} heads={[t("User"), t("Roles"), t("State")]}>
        {loaded.data?.users
          .filter((user) => contains([user.name, ...user.roles].join(" "), search))
          .map((user) => (
            <tr key={user.name}>
              <td>
                <button type="button" class="link" onClick={() => setOpened(user)}>
                  {user.name}
                </button>
              </td>
              <td>
                {user.roles.slice(0, ROLES_SHOWN).join(", ")}
                {user.roles.length > ROLES_SHOWN && ` +${user.roles.length - ROLES_SHOWN}`}
              </td>
              <td class="muted">{t(user.disabled ? "Disabled" : user.hasPassword ? "Can sign in" : "No password")}</td>
            </tr>
          ))}
      </Grid>
      {opened && (
        <UserForm
          stored={opened}
          roles={loaded.data?.roles ?? []}
          onClose={() => {
            setOpened(undefined);
            loaded.reload();
          }}
        />
      )}
    </>
  );
}

function UserForm({ stored, roles, onClose }: { stored: User; roles: string[]; onClose: () => void }): JSX.Element {
  const [user, setUser] = useState(stored);
  const [password, setPassword] = useState("");
  const [parameters, setParameters] = useState<ParameterChanges>();
  const action = useAction();
  const isNew = stored.name === "";
  const path = `users?name=${part(user.name)}`;
  // What was not touched here is not sent, so that it cannot undo another administrator's change.
  const changes = {
    roles: user.roles === stored.roles ? undefined : user.roles,
    disabled: user.disabled === stored.disabled ? undefined : user.disabled,
    password: password || undefined,
    parameters,
  };
  return (
    <Dialog wide={parameters !== undefined} title={stored.name || t("New user")} onClose={onClose}>
      <div class="row">
        {isNew && <Input grow label={t("Name")} value={user.name} onChange={(name) => setUser({ ...user, name })} />}
        <input
          type="password"
          class="grow"
          autocomplete="new-password"
          aria-label={t("New password")}
          placeholder={t("New password")}
          onInput={(event) => setPassword(event.currentTarget.value)}
        />
        <Check label={t("Disabled")} checked={user.disabled} onChange={(disabled) => setUser({ ...user, disabled })} />
      </div>
      <Choices
        title={t("Roles")}
        all={roles}
        chosen={user.roles}
        onChange={(chosen) => setUser({ ...user, roles: chosen })}
      />
      {parameters ? (
        <UserParameters user={stored.name} changes={parameters} onChange={setParameters} />
      ) : (
        !isNew && (
          <div class="row">
            <Button label="Session parameters" onClick={() => setParameters({})} />
            <span class="muted">UUID {stored.id}</span>
          </div>
        )
      )}
      <SaveRow
        action={action}
        save={() => call(isNew ? "POST" : "PATCH", path, changes).then(onClose)}
        remove={isNew ? undefined : () => call("DELETE", path).then(onClose)}
      />
    </Dialog>
  );
}
