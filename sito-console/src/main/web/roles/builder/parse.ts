import { type Keywords, keywordFinder, TOKEN } from "../../query/tokens";
import { type Condition, emptyGroup, type Group, newSource, OPERATORS, type Query, type Source } from "./tree";

/** A token, or all that lies in a pair of brackets or in a CASE. */
interface Piece {
  text: string;
  start: number;
  end: number;
  is: string[];
  inner?: Piece[];
}

class Unfit extends Error {}

/** Undefined for a text that the builder could not give back whole. */
export function parse(text: string, keywords: Keywords): Query | undefined {
  try {
    return new Parser(text).restriction(pieces(text, keywords));
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

function pieces(text: string, keywords: Keywords): Piece[] {
  const keywordsOf = keywordFinder(keywords);
  const top: Piece[] = [];
  const open: Piece[] = [];
  let previous: Piece | undefined;
  for (const { 0: token, index } of text.matchAll(new RegExp(TOKEN, "gu"))) {
    if (token.startsWith("#") || token.startsWith("//")) throw new Unfit();
    const isName = previous?.text === "." || previous?.is.includes("AS");
    const piece: Piece = {
      text: token,
      start: index,
      end: index + token.length,
      is: isName ? [token.replace(/^\p{L}.*/u, "")] : [token.replace(/^\p{L}.*/u, ""), ...keywordsOf(token)],
    };
    const around = open.at(-1);
    if (around && piece.is.includes(around.text === "(" ? ")" : "END")) {
      around.end = piece.end;
      open.pop();
    } else if (token === ")") throw new Unfit();
    else {
      (around?.inner ?? top).push(piece);
      if (token === "(" || piece.is.includes("CASE")) {
        piece.inner = [];
        open.push(piece);
      }
    }
    previous = piece;
  }
  if (open.length > 0) throw new Unfit();
  return top;
}

const is = (piece: Piece | undefined, ...names: string[]): boolean => names.some((name) => piece?.is.includes(name));

/** What comes before the first such piece, and what after it, if there is one. */
function cut(all: Piece[], keyword: string): [Piece[], Piece[]?] {
  const at = all.findIndex((piece) => is(piece, keyword));
  return at < 0 ? [all] : [all.slice(0, at), all.slice(at + 1)];
}

/** The AND of a BETWEEN separates nothing. */
function split(all: Piece[], separator: string): Piece[][] {
  const parts: Piece[][] = [[]];
  let between = false;
  for (const piece of all) {
    if (is(piece, separator) && !(between && separator === "AND")) parts.push([]);
    else parts.at(-1)?.push(piece);
    between = is(piece, "BETWEEN") || (between && !is(piece, "AND"));
  }
  return parts;
}

const subqueryOf = (piece: Piece | undefined): Piece[] | undefined =>
  is(piece, "(") && is(piece?.inner?.[0], "SELECT") ? piece?.inner : undefined;

class Parser {
  constructor(private readonly source: string) {}

  restriction(all: Piece[]): Query {
    const [head, where] = cut(all, "WHERE");
    const [alias, from] = cut(head, "FROM");
    if ((all.length > 0 && !where && !from) || !this.isName(alias)) throw new Unfit();
    return { alias: this.text(alias), sources: from ? this.sources(from) : [], where: this.group(where) };
  }

  private query(all: Piece[]): Query {
    const end = all.findIndex(
      (piece, index) => is(piece, "HAVING", "UNION") || (is(piece, "GROUP", "ORDER") && is(all[index + 1], "BY")),
    );
    const [head, where] = cut(end < 0 ? all : all.slice(0, end), "WHERE");
    const [[, ...list], from] = cut(head, "FROM");
    const select = { distinct: false, top: "", fields: [] as string[], tail: end < 0 ? "" : this.text(all.slice(end)) };
    for (;;) {
      if (is(list[0], "DISTINCT")) {
        select.distinct = true;
        list.shift();
      } else if (is(list[0], "TOP") && /^\d/.test(list[1]?.text ?? "")) select.top = list.splice(0, 2)[1]?.text ?? "";
      else break;
    }
    select.fields = split(list, ",").map((field) => this.text(field));
    return { alias: "", select, sources: from ? this.sources(from) : [], where: this.group(where) };
  }

  private sources(all: Piece[]): Source[] {
    const parts: { join: Source["join"]; own: Piece[] }[] = [{ join: "COMMA", own: [] }];
    for (const piece of all) {
      const own = parts.at(-1)?.own ?? [];
      if (is(piece, ",")) parts.push({ join: "COMMA", own: [] });
      else if (is(piece, "JOIN")) {
        if (is(own.at(-1), "OUTER")) own.pop();
        const side = (["INNER", "LEFT", "RIGHT", "FULL"] as const).find((name) => is(own.at(-1), name));
        if (side) own.pop();
        parts.push({ join: side ?? "INNER", own: [] });
      } else own.push(piece);
    }
    return parts.map(({ join, own }) => {
      const [table, on] = cut(own, "ON");
      if ((join === "COMMA") !== (on === undefined) || on?.some((piece) => is(piece, "ON"))) throw new Unfit();
      return { ...this.table(table), join, on: this.group(on) };
    });
  }

  private table(all: Piece[]): Source {
    const hasAlias = all.length > 1 && !is(all.at(-2), ".") && !is(all.at(-1), "(");
    const name = hasAlias ? all.slice(0, is(all.at(-2), "AS") ? -2 : -1) : all;
    const nested = name.length === 1 ? subqueryOf(name[0]) : undefined;
    if (!nested && (name.length === 0 || !this.isName(name))) throw new Unfit();
    return newSource(nested ? this.query(nested) : this.text(name), hasAlias ? this.text(all.slice(-1)) : "");
  }

  private group(all: Piece[] | undefined): Group {
    if (!all) return emptyGroup();
    const condition = this.condition(all);
    return condition.kind === "group" && !condition.not ? condition : { ...emptyGroup(), items: [condition] };
  }

  private condition(all: Piece[]): Condition {
    const [first, ...rest] = all;
    if (!first) throw new Unfit();
    for (const connective of ["OR", "AND"] as const) {
      const parts = split(all, connective);
      if (parts.length > 1) return { ...emptyGroup(connective), items: parts.map((part) => this.condition(part)) };
    }
    if (is(first, "NOT")) {
      const inner = this.condition(rest);
      return inner.not ? { ...emptyGroup(), not: true, items: [inner] } : { ...inner, not: true };
    }
    if (all.length === 1 && is(first, "(") && !subqueryOf(first)) return this.condition(first.inner ?? []);
    const tests = all.filter((piece) => is(piece, ...OPERATORS, "IN", "IS", "NOT", "BETWEEN", "ESCAPE"));
    const at = tests.length === 1 ? all.indexOf(tests[0] as Piece) : 0;
    const operator = OPERATORS.find((name) => is(all[at], name));
    const nested = at === all.length - 2 && is(all[at], "IN") ? subqueryOf(all.at(-1)) : undefined;
    const left = this.text(all.slice(0, at));
    if (left && operator)
      return { kind: "comparison", not: false, left, operator, right: this.text(all.slice(at + 1)) };
    return left && nested
      ? { kind: "in", not: false, left, query: this.query(nested) }
      : { kind: "text", not: false, text: this.text(all) };
  }

  private isName(all: Piece[]): boolean {
    return all.every((piece, index) => (index % 2 ? is(piece, ".") : /^[\p{L}_]/u.test(piece.text)));
  }

  /** On one line, for an input. A line break in a string could not be kept there. */
  private text(all: Piece[]): string {
    const text = this.source.slice(all[0]?.start ?? 0, all.at(-1)?.end ?? 0);
    if (text.match(/"[^"]*"/g)?.some((literal) => literal.includes("\n"))) throw new Unfit();
    return text.replace(/\s*\n\s*/g, " ");
  }
}
