import { Fragment, type JSX } from "preact";
import { call } from "../api";
import { Select, Status } from "../controls";
import { useLoad, useUserNames } from "../hooks";
import { fullName, language, t, word } from "../language";
import type { Edit } from "./edits";

interface Shifts {
  count: number;
  records: { table: string; right: string; fields: string[]; shown: string }[];
}
interface Outcome {
  holds: boolean;
  expansions: { role: string; right: string; fields: string[]; text: string }[];
  effects: Record<"gained" | "lost" | "failed", Shifts>;
}

function Records({ title, look, shifts }: { title: string; look: string; shifts: Shifts }): JSX.Element {
  return (
    <div>
      <h3 class={look}>
        {title}: {shifts.count}
      </h3>
      <ul class="scroll short" aria-label={title}>
        {shifts.records.map((record, index) => (
          <li key={index}>
            {record.shown}{" "}
            <span class="muted small">
              {[word(record.right), fullName(record.table), ...record.fields].join(" · ")}
            </span>
          </li>
        ))}
        {shifts.count > shifts.records.length && <li>…</li>}
      </ul>
    </div>
  );
}

export function Preview(props: {
  edits: Edit[];
  object: string;
  role?: string | undefined;
  user: string;
  onUser: (user: string) => void;
  round: number;
}): JSX.Element {
  const { edits, user } = props;
  const users = useUserNames();
  const request = { edits, user, object: props.object || undefined, roles: props.role ? [props.role] : [] };
  const loaded = useLoad(
    () => (user ? call<Outcome>("POST", "console/roles/preview", request) : undefined),
    [request, props.round, language()],
    400,
  );
  const outcome = loaded.data;
  return (
    <section class="box stack" aria-label={t("Preview")} aria-busy={loaded.loading}>
      <div class="row">
        <h3>{t("Preview")}</h3>
        <Select
          label={t("Preview for")}
          value={user}
          options={["", ...users]}
          show={(name) => name || t("Choose a user")}
          onChange={props.onUser}
        />
        {user && loaded.loading && outcome && <span class="muted">{t("Loading…")}</span>}
      </div>
      {user && <Status of={loaded} />}
      {outcome && (
        <>
          {!outcome.holds && (props.role || edits.length > 0) && (
            <p class="note">{t("This user does not have the role, so nothing changes for them.")}</p>
          )}
          {edits.length > 0 && (
            <div class="columns">
              <Records title={t("Gained")} look="good" shifts={outcome.effects.gained} />
              <Records title={t("Lost")} look="bad" shifts={outcome.effects.lost} />
            </div>
          )}
          {outcome.effects.failed.count > 0 && (
            <Records title={t("Fails")} look="bad" shifts={outcome.effects.failed} />
          )}
          {outcome.expansions.map((own, index) => (
            <Fragment key={index}>
              <span class="muted">
                {t("Expansion")}: {[own.role, word(own.right), ...own.fields].join(" · ")}
              </span>
              <pre>{own.text || t("Empty: every record is allowed")}</pre>
            </Fragment>
          ))}
        </>
      )}
    </section>
  );
}
