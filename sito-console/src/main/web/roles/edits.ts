// Roles as the server gives them, and the edits that are not saved yet.

export interface Restriction {
  fields: string[];
  text: string;
}
export interface Grant {
  value: boolean;
  restrictions: Restriction[];
}
export interface RightKind {
  name: string;
  needs: string[];
  restrictable: boolean;
}
export interface Overview {
  editable: boolean;
  roles: string[];
  kinds: Record<string, RightKind[]>;
  objects: string[];
}
export interface Template {
  heading: string;
  text: string;
}
export interface Versioned {
  name: string;
  version: string;
}
export interface Role extends Versioned {
  setForNewObjects: boolean;
  exceptions: string[];
  fieldsByDefault: boolean;
  grants: Record<string, Record<string, Grant>>;
  templates: Template[];
}

export interface RightChange extends Grant {
  object: string;
  right: string;
}
export interface TemplateChange {
  heading: string;
  text: string | null;
}
export interface Edit {
  role: string;
  version: string;
  rights: RightChange[];
  templates: TemplateChange[];
}

export const FIELD_RIGHTS: RightKind[] = [
  { name: "View", needs: [], restrictable: false },
  { name: "Edit", needs: ["View"], restrictable: false },
];

export function storedGrant(role: Role, object: string, right: string): Grant {
  const isField = object.split(".").length > 2 || object.startsWith("CommonAttribute.");
  return (
    role.grants[object]?.[right] ?? {
      value: isField ? role.fieldsByDefault : role.setForNewObjects !== role.exceptions.includes(object),
      restrictions: [],
    }
  );
}

export function editedGrant(edits: Edit[], role: string, object: string, right: string): Grant | undefined {
  return edits
    .find((edit) => edit.role === role)
    ?.rights.find((change) => change.object === object && change.right === right);
}

/** An edit keeps the version that it began on, so that a later change of the file is noticed. */
function changed(edits: Edit[], role: Versioned, change: (edit: Edit) => Edit): Edit[] {
  const edit = change(
    edits.find((own) => own.role === role.name) ?? {
      role: role.name,
      version: role.version,
      rights: [],
      templates: [],
    },
  );
  return [
    ...edits.filter((own) => own.role !== role.name),
    ...(edit.rights.length + edit.templates.length > 0 ? [edit] : []),
  ];
}

export function withGrant(edits: Edit[], role: Versioned, change: RightChange, stored: Grant): Edit[] {
  const isStored =
    JSON.stringify([change.value, change.restrictions]) === JSON.stringify([stored.value, stored.restrictions]);
  return changed(edits, role, (edit) => ({
    ...edit,
    rights: [
      ...edit.rights.filter((own) => own.object !== change.object || own.right !== change.right),
      ...(isStored ? [] : [change]),
    ],
  }));
}

export const templateName = (heading: string): string => (heading.split("(")[0] ?? "").trim().toLowerCase();

export function withTemplate(edits: Edit[], role: Role, change: TemplateChange): Edit[] {
  const isSame = (own: { heading: string }): boolean => templateName(own.heading) === templateName(change.heading);
  const stored = role.templates.find(isSame);
  const isStored = stored ? stored.heading === change.heading && stored.text === change.text : change.text === null;
  return changed(edits, role, (edit) => ({
    ...edit,
    templates: [...edit.templates.filter((own) => !isSame(own)), ...(isStored ? [] : [change])],
  }));
}

/** The right, with all that it needs if it is given, and with all that needs it if it is taken. */
export function following(kinds: RightKind[], right: string, on: boolean): string[] {
  const next = on
    ? kinds.filter((kind) => kind.name === right).flatMap((kind) => kind.needs)
    : kinds.filter((kind) => kind.needs.includes(right)).map((kind) => kind.name);
  return [...new Set([right, ...next.flatMap((name) => following(kinds, name, on))])];
}

export interface Editing {
  overview: Overview;
  edits: Edit[];
  onEdits: (edits: Edit[]) => void;
}
