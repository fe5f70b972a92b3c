// A restriction as the builder holds it. Its tables, joins and logic are structure, and its values stay text.

export const OPERATORS = ["=", "<>", "<", "<=", ">", ">=", "LIKE"] as const;
export const JOINS = ["INNER", "LEFT", "RIGHT", "FULL", "COMMA"] as const;

export interface Group {
  kind: "group";
  not: boolean;
  connective: "AND" | "OR";
  items: Condition[];
}
export type Condition =
  | Group
  | { kind: "comparison"; not: boolean; left: string; operator: (typeof OPERATORS)[number]; right: string }
  | { kind: "in"; not: boolean; left: string; query: Query }
  | { kind: "text"; not: boolean; text: string };

/** The first source's join and condition are not used. */
export interface Source {
  table: string | Query;
  alias: string;
  join: (typeof JOINS)[number];
  on: Group;
}

/** A nested query has `select`. A restriction has `alias`, which names the record that is tested. */
export interface Query {
  alias: string;
  select?: { distinct: boolean; top: string; fields: string[]; tail: string };
  sources: Source[];
  where: Group;
}

export const emptyGroup = (connective: Group["connective"] = "AND"): Group => ({
  kind: "group",
  not: false,
  connective,
  items: [],
});

export const newSource = (table: string | Query, alias: string): Source => ({
  table,
  alias,
  join: "INNER",
  on: emptyGroup(),
});

export const newQuery = (): Query => ({
  alias: "",
  select: { distinct: false, top: "", fields: [], tail: "" },
  sources: [newSource("", "")],
  where: emptyGroup(),
});

/** A bare field would be ambiguous once another table has one of its name. */
export function qualified(group: Group, alias: string, fields: string[]): Group {
  const path = (text: string): string => (fields.includes(text.split(".")[0] ?? "") ? `${alias}.${text}` : text);
  const items = group.items.map((item): Condition => {
    if (item.kind === "group") return qualified(item, alias, fields);
    if (item.kind === "text") return { ...item, text: path(item.text) };
    return item.kind === "in"
      ? { ...item, left: path(item.left) }
      : { ...item, left: path(item.left), right: path(item.right) };
  });
  return { ...group, items };
}
