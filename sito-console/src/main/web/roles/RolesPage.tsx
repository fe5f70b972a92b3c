import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { call, get, part } from "../api";
import { Button, Input, Item, Problem, Status, Tabs } from "../controls";
import { useAction, useLoad, useWindowEvent } from "../hooks";
import { language, t } from "../language";
import { contains } from "../lists";
import { AllRoles } from "./AllRoles";
import type { Edit, Overview, Role } from "./edits";
import { type Finding, Findings } from "./Findings";
import { Preview } from "./Preview";
import { Rights } from "./Rights";
import { Templates } from "./Templates";

const TABS = ["Rights", "Templates", "All roles", "Findings"] as const;

export function RolesPage(): JSX.Element {
  const [tab, setTab] = useState<(typeof TABS)[number]>("Rights");
  const [chosen, setChosen] = useState("");
  const [object, setObject] = useState("");
  const [search, setSearch] = useState("");
  const [user, setUser] = useState("");
  const [edits, setEdits] = useState<Edit[]>([]);
  const [round, setRound] = useState({ number: 0, saved: false });
  const action = useAction();
  const loaded = useLoad(() => get<Overview>("console/roles"), round.number);
  const overview = loaded.data;
  const name = chosen || overview?.roles[0];
  const role = useLoad(() => (name ? get<Role>(`console/role?name=${part(name)}`) : undefined), [name, round.number]);
  // Checking is slow, so it is done again only when its tab is open and the roles or the language have changed.
  const checked = useRef("");
  if (tab === "Findings") checked.current = `${round.number} ${language()}`;
  const findings = useLoad(
    () => (checked.current ? get<{ findings: Finding[] }>("console/findings") : undefined),
    checked.current,
  );
  useWindowEvent("beforeunload", (event) => edits.length > 0 && event.preventDefault());
  if (!overview)
    return (
      <main class="main">
        <Status of={loaded} />
      </main>
    );
  const restart = (saved: boolean): void => {
    setEdits([]);
    setRound({ number: round.number + 1, saved });
  };
  const editing = { overview, edits, onEdits: setEdits };
  const count = edits.reduce((sum, edit) => sum + edit.rights.length + edit.templates.length, 0);
  const ofOneRole = tab === "Rights" || tab === "Templates";
  const preview = (
    <Preview
      edits={edits}
      object={tab === "Templates" ? "" : object}
      role={ofOneRole ? name : undefined}
      user={user}
      onUser={setUser}
      round={round.number}
    />
  );
  const current = role.loading ? undefined : role.data;
  return (
    <div class="stack flat grow">
      <Tabs tabs={TABS} current={tab} onChange={setTab}>
        {!overview.editable && (
          <span class="muted">{t("Edits can be previewed. To save them, start the server with --edit.")}</span>
        )}
        <span role="status" class={count ? "tag" : "good"}>
          {count ? t("Unsaved changes: {0}", count) : round.saved && t("Saved, and in force.")}
        </span>
        <Button
          label="Discard"
          disabled={count === 0 || action.busy}
          onClick={() => action.run(async () => restart(false))}
        />
        <Button
          label="Save"
          look="primary"
          disabled={count === 0 || action.busy || !overview.editable}
          onClick={() => action.run(() => call("POST", "console/roles/save", { edits }).then(() => restart(true)))}
        />
      </Tabs>
      <Problem error={action.error} />
      <div class="page" inert={action.busy}>
        {ofOneRole && (
          <div class="side stack">
            <Input label={t("Find a role")} value={search} onChange={setSearch} />
            <nav class="scroll" aria-label={t("Roles")}>
              {overview.roles
                .filter((own) => contains(own, search))
                .map((own) => (
                  <Item key={own} text={own} current={own === name} onClick={() => setChosen(own)}>
                    {edits.some((edit) => edit.role === own) && <span class="tag">{t("edited")}</span>}
                  </Item>
                ))}
            </nav>
          </div>
        )}
        {ofOneRole && !role.data && (
          <main class="main">
            <Status of={role} />
          </main>
        )}
        {tab === "Rights" && role.data && (
          <div class="page" inert={!current}>
            <Rights {...editing} role={role.data} object={object} onObject={setObject}>
              {preview}
            </Rights>
          </div>
        )}
        {tab === "Templates" && current && (
          <Templates key={name} {...editing} role={current}>
            {preview}
          </Templates>
        )}
        {tab === "All roles" && (
          <AllRoles key={round.number} {...editing} object={object} onObject={setObject}>
            {preview}
          </AllRoles>
        )}
        {tab === "Findings" && <Findings loaded={findings} />}
      </div>
    </div>
  );
}
