import { messages } from "./messages";
import type { Field, Words } from "./types";

export const LANGUAGES = { en: "English", uk: "Українська", ru: "Русский" };
export type Language = keyof typeof LANGUAGES;
export type Message = keyof typeof messages;

let current = ([localStorage.getItem("sito.language"), ...navigator.languages]
  .map((tag) => tag?.slice(0, 2) ?? "")
  .find((code) => code in LANGUAGES) ?? "en") as Language;
let known: Words = { keywords: {}, names: {}, language: "en", accessGroups: false, closingDates: false };

export const language = (): Language => current;
export const words = (): Words => known;

export function setLanguage(chosen: Language): void {
  current = chosen;
  localStorage.setItem("sito.language", chosen);
}

export function setWords(loaded: Words): void {
  known = loaded;
}

export function t(message: Message, ...values: (string | number)[]): string {
  const text: string = current === "en" ? message : messages[message][current === "uk" ? 0 : 1];
  return text.replace(/\{(\d)}/g, (_, index) => String(values[Number(index)]));
}

/** A word of the platform, such as a kind or a right, in the reader's language. */
export const word = (english: string): string =>
  current === "en" ? english : (known.names[english]?.[current] ?? english);

/** The same in the configuration's language, for the text of a restriction. */
export const ownWord = (english: string): string =>
  known.language === "en" ? english : (known.names[english]?.[known.language] ?? english);

export const fieldName = (field: Field): string => (field.standard ? word(field.name) : field.name);
export const kindOf = (name: string): string => name.split(".")[0] ?? "";
export const shortName = (name: string): string => name.slice(name.indexOf(".") + 1);
export const fullName = (name: string): string => name.replace(/^[^.]+/, word);
