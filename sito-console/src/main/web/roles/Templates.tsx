import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button, Input, Item } from "../controls";
import { t } from "../language";
import { Editor } from "../query/Editor";
import { type Editing, type Role, type TemplateChange, templateName, withTemplate } from "./edits";

export function Templates({
  edits,
  onEdits,
  role,
  children,
}: Editing & { role: Role; children: ComponentChildren }): JSX.Element {
  const [chosen, setChosen] = useState("");
  const [heading, setHeading] = useState("");
  const all = new Map<string, TemplateChange>(
    [...role.templates, ...(edits.find((edit) => edit.role === role.name)?.templates ?? [])].map((own) => [
      templateName(own.heading),
      own,
    ]),
  );
  const templates = [...all.values()].filter((own) => own.text !== null);
  const current = templates.find((own) => templateName(own.heading) === chosen) ?? templates[0];
  const change = (template: TemplateChange): void => onEdits(withTemplate(edits, role, template));
  // A known name with other parameters keeps its text.
  const add = (): void => {
    change({ heading: heading.trim(), text: all.get(templateName(heading))?.text ?? "" });
    setChosen(templateName(heading));
    setHeading("");
  };
  return (
    <>
      <div class="side broad stack">
        <div class="row tight">
          <Input grow label={t("Name(Parameter, …)")} value={heading} onChange={setHeading} />
          <Button label="Add" disabled={!heading.trim()} onClick={add} />
        </div>
        <nav class="scroll" aria-label={t("Templates")}>
          {templates.map((own) => (
            <Item
              key={own.heading}
              text={own.heading}
              current={own === current}
              onClick={() => setChosen(templateName(own.heading))}
            />
          ))}
        </nav>
      </div>
      <main class="main stack">
        {current ? (
          <>
            <div class="row tight">
              <h2 class="grow cut" title={current.heading}>
                {current.heading}
              </h2>
              <Button label="Delete" onClick={() => change({ heading: current.heading, text: null })} />
            </div>
            <Editor
              key={current.heading}
              label={t("Template")}
              value={current.text ?? ""}
              lines={26}
              onChange={(text) => change({ heading: current.heading, text })}
            />
          </>
        ) : (
          <p class="muted">{t("This role has no templates.")}</p>
        )}
        {children}
      </main>
    </>
  );
}
