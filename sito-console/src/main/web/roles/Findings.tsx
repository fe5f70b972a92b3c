import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { Input, Problem } from "../controls";
import type { Loaded } from "../hooks";
import { t } from "../language";
import { contains } from "../lists";

export interface Finding {
  rule: string;
  severity: "error" | "warning" | "note";
  file: string;
  line: number;
  message: string;
  remedy: string;
}

const LISTED = 200;

export function Findings({ loaded }: { loaded: Loaded<{ findings: Finding[] }> }): JSX.Element {
  const [search, setSearch] = useState("");

  const found = (loaded.loading ? undefined : loaded.data)?.findings.filter((finding) =>
    contains(`${finding.rule} ${finding.file} ${finding.message}`, search),
  );
  return (
    <main class="main stack">
      <div class="row">
        <h2 class="grow">{t("What sito check finds in the saved roles")}</h2>
        <Input label={t("Search")} value={search} onChange={setSearch} />
      </div>
      {loaded.loading ? (
        <p class="muted">
          {t("Checking every branch of every restriction. A large configuration takes some seconds.")}
        </p>
      ) : (
        <Problem error={loaded.error} />
      )}
      {found?.length === 0 && <p class="good">{t("Nothing is found.")}</p>}
      {[...Map.groupBy(found ?? [], (finding) => finding.rule)].map(([rule, own]) => (
        <details class="box" key={rule} open={(found?.length ?? 0) <= 20}>
          <summary>
            <span class={`tag of-${own[0]?.severity}`}>{t(own[0]?.severity ?? "note")}</span> <strong>{rule}</strong> (
            {own.length}) <span class="muted">{own[0]?.remedy}</span>
          </summary>
          <ul>
            {own.slice(0, LISTED).map((finding, index) => (
              <li key={index}>
                {finding.message}{" "}
                <span class="muted">
                  {finding.file}
                  {finding.line > 0 && `:${finding.line}`}
                </span>
              </li>
            ))}
          </ul>
          {own.length > LISTED && <p class="muted">{t("There are more. Search to narrow the list.")}</p>}
        </details>
      ))}
    </main>
  );
}
