import type { Words } from "../types";

export type Keywords = Words["keywords"];

/** A string, a comment, a word with its sign, a number, or a symbol. */
export const TOKEN = /"(?:[^"]|"")*"?|\/\/.*|[&#]?[\p{L}_](?:[\p{L}\p{N}_]|['’ʼ](?=\p{L}))*|\d+(?:\.\d+)?|<>|<=|>=|\S/u;

const folded = (text: string): string => text.toUpperCase().replace(/[’ʼ]/g, "'");

/** One spelling may be several keywords. */
export function keywordFinder(keywords: Keywords): (text: string) => string[] {
  const index = new Map<string, string[]>();
  for (const [name, { all }] of Object.entries(keywords)) {
    for (const spelling of all.map(folded)) index.set(spelling, [...(index.get(spelling) ?? []), name]);
  }
  return (text) => index.get(folded(text)) ?? [];
}
