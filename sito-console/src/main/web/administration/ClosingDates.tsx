import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { call, get } from "../api";
import { Button, Grid, Problem, Remove, Select, Status } from "../controls";
import { useAction, useLoad, useUserNames } from "../hooks";
import { t } from "../language";
import type { Reference, Value } from "../types";
import { EMPTY_ID, isReference, show, ValueInput } from "../values";

interface Closing {
  user: string | null;
  organization: Reference | null;
  date: string | null;
}

export function ClosingDates(): JSX.Element {
  const loaded = useLoad(() => get<{ organizations: string | null; dates: Closing[] }>("closing-dates"), null);
  const users = useUserNames();
  const [user, setUser] = useState("");
  const [organization, setOrganization] = useState<Value>(null);
  const [date, setDate] = useState("");
  const action = useAction();
  const organizations = loaded.data?.organizations;
  const set = (): Promise<void> =>
    call("PUT", "closing-dates", {
      user: user || null,
      organization: isReference(organization) && organization.id !== EMPTY_ID ? organization.id : null,
      date: date || null,
    }).then(loaded.reload);
  const remove = (own: Closing): Promise<void> =>
    call(
      "DELETE",
      `closing-dates?${new URLSearchParams({ ...(own.user && { user: own.user }), ...(own.organization && { organization: own.organization.id }) })}`,
    ).finally(loaded.reload);
  return (
    <>
      <p class="muted">
        {t("Nothing dated on or before a closing date can be changed. A user's own date wins over the common one.")}
      </p>
      <Status of={loaded} />
      <div class="row">
        <Select
          label={t("User")}
          value={user}
          options={["", ...users]}
          show={(name) => name || t("Everyone")}
          onChange={setUser}
        />
        <input
          type="date"
          aria-label={t("Closed through")}
          value={date}
          onInput={(event) => setDate(event.currentTarget.value)}
        />
        {organizations && (
          <>
            {t("Organization")}
            <ValueInput
              label={t("Organization")}
              types={[organizations]}
              value={organization}
              onChange={setOrganization}
            />
          </>
        )}
        <Button
          label={date ? "Set the date" : "Leave open"}
          look={date ? "primary" : undefined}
          disabled={action.busy}
          onClick={() => action.run(set)}
        />
      </div>
      <Problem error={action.error} />
      <Grid label={t("Closing dates")} heads={[t("User"), t("Organization"), t("Closed through"), ""]}>
        {loaded.data?.dates.map((own) => (
          <tr key={`${own.user} ${own.organization?.id}`}>
            <td>{own.user ?? t("Everyone")}</td>
            <td>{own.organization ? show(own.organization) : t("All")}</td>
            <td>{own.date ?? t("Nothing is closed")}</td>
            <td>
              <Remove onClick={() => action.run(() => remove(own))} />
            </td>
          </tr>
        ))}
      </Grid>
    </>
  );
}
