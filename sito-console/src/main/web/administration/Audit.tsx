import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { get } from "../api";
import { Grid, Pager, Status } from "../controls";
import { useLoad } from "../hooks";
import { language, t } from "../language";

const PAGE_SIZE = 100;

interface Entry {
  id: number;
  time: string;
  user: string | null;
  event: string;
  detail: string;
}

export function Audit(): JSX.Element {
  /** The last id of each earlier page. */
  const [ends, setEnds] = useState<number[]>([]);
  const loaded = useLoad(
    () => get<{ entries: Entry[] }>(`audit?limit=${PAGE_SIZE + 1}${ends.length ? `&before=${ends.at(-1)}` : ""}`),
    ends,
  );
  const entries = loaded.data?.entries.slice(0, PAGE_SIZE) ?? [];
  const offset = ends.length * PAGE_SIZE;
  return (
    <>
      <Status of={loaded} />
      <div class="scroll">
        <Grid label={t("Audit log")} heads={[t("Time"), t("User"), t("Event"), t("Detail")]}>
          {entries.map((entry) => (
            <tr key={entry.id}>
              <td class="cut">{new Date(entry.time).toLocaleString(language())}</td>
              <td class="cut cell">{entry.user}</td>
              <td>{entry.event}</td>
              <td>{entry.detail}</td>
            </tr>
          ))}
        </Grid>
      </div>
      <Pager
        offset={offset}
        size={PAGE_SIZE}
        rows={entries.length}
        more={(loaded.data?.entries.length ?? 0) > PAGE_SIZE}
        onChange={(wanted) => setEnds(wanted > offset ? [...ends, entries.at(-1)?.id ?? 0] : ends.slice(0, -1))}
      />
    </>
  );
}
