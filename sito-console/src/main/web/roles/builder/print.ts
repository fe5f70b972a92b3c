import { type Keywords, keywordFinder, TOKEN } from "../../query/tokens";
import type { Condition, Group, Query, Source } from "./tree";

const indented = (text: string): string => text.replaceAll("\n", "\n  ");

/** In the configuration's own language. What is left unfinished is printed so, and fails to compile: dropping it could allow more. */
export function print(whole: Query, keywords: Keywords): string {
  const say = (name: string): string => keywords[name]?.own ?? name;
  const keywordsOf = keywordFinder(keywords);
  /** Typed text may hold an OR of its own, which must not reach its neighbours. */
  const guarded = (text: string, inside: boolean): string =>
    inside &&
    text
      .match(new RegExp(TOKEN, "gu"))
      ?.some((token) => keywordsOf(token).some((name) => name === "OR" || name === "AND"))
      ? `(${text})`
      : text;

  function condition(own: Condition, inside: boolean): string {
    const nested = inside || own.not;
    const not = own.not ? `${say("NOT")} ` : "";
    switch (own.kind) {
      case "text":
        return not + guarded(own.text || "?", nested);
      case "comparison":
        return not + guarded(`${own.left} ${say(own.operator)} ${own.right}`, nested);
      case "in":
        return `${not}${own.left} ${say("IN")} (${indented(`\n${query(own.query)}`)})`;
      case "group": {
        const text =
          own.items.map((item) => condition(item, own.items.length > 1)).join(`\n${say(own.connective)} `) || "?";
        return not + (nested ? `(${indented(text)})` : text);
      }
    }
  }

  const clause = (keyword: string, group: Group): string => `${say(keyword)} ${indented(condition(group, false))}`;

  function source(own: Source, index: number): string {
    const table =
      (typeof own.table === "string" ? own.table : `(${indented(`\n${query(own.table)}`)})`) +
      (own.alias && ` ${say("AS")} ${own.alias}`);
    if (index === 0) return `${say("FROM")} ${table}`;
    return own.join === "COMMA"
      ? `,\n  ${table}`
      : `\n${say(own.join)} ${say("JOIN")} ${table}${indented(`\n${clause("ON", own.on)}`)}`;
  }

  function query({ alias, select, sources, where }: Query): string {
    const head = select
      ? [
          say("SELECT"),
          select.distinct && say("DISTINCT"),
          select.top && `${say("TOP")} ${select.top}`,
          select.fields.join(", "),
        ]
          .filter(Boolean)
          .join(" ")
      : alias;
    const body = [sources.map(source).join(""), where.items.length > 0 && clause("WHERE", where), select?.tail]
      .filter(Boolean)
      .join("\n");
    return select || body ? [head, body].filter(Boolean).join(select ? "\n" : " ") : "";
  }

  return query(whole);
}
