import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Tabs } from "../controls";
import { t, words } from "../language";
import { AccessGroups } from "./AccessGroups";
import { Assignment } from "./Assignment";
import { Audit } from "./Audit";
import { ClosingDates } from "./ClosingDates";
import { UserList } from "./UserList";

const TABS = ["Users", "Access groups", "Bulk assignment", "Closing dates", "Audit log"] as const;

export function AdministrationPage(): JSX.Element {
  const [tab, setTab] = useState<(typeof TABS)[number]>("Users");
  const off = (module: string): JSX.Element => (
    <p class="note">{t("This configuration does not turn on the module {0}. See docs/access-groups.md.", module)}</p>
  );
  return (
    <>
      <Tabs tabs={TABS} current={tab} onChange={setTab} />
      <main class="main stack">
        {tab === "Users" && <UserList />}
        {tab === "Access groups" && (words().accessGroups ? <AccessGroups /> : off("accessGroups"))}
        {tab === "Bulk assignment" && <Assignment />}
        {tab === "Closing dates" && (words().closingDates ? <ClosingDates /> : off("closingDates"))}
        {tab === "Audit log" && <Audit />}
      </main>
    </>
  );
}
