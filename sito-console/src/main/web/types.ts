// What the server sends. /openapi.json describes the public part.

export interface Reference {
  type: string;
  id: string;
  presentation?: string;
}
export interface Typed {
  type: string;
  value?: string;
}
export interface Rows {
  columns: string[];
  rows: Value[][];
}
export type Value = null | boolean | number | string | Reference | Typed | Rows;
export type Fields = Record<string, Value>;

export interface Page extends Rows {
  more: boolean;
  milliseconds: number;
  levels?: { depth: number; total: boolean }[];
}
export interface ListPage extends Page {
  shown: string[];
}
export interface Session {
  user: string;
  roles: string[];
  administrator: boolean;
  configuration: string;
}
export interface Field {
  name: string;
  standard: boolean;
  types: string[];
  length: number;
  use: string;
  target: string;
  rights: string[];
}
export interface Section {
  name: string;
  target: string;
  rights: string[];
  fields: Field[];
}
export interface TableName {
  name: string;
  rights: string[];
}
export interface Table extends TableName {
  key: string[];
  fields: Field[];
  sections: Section[];
}
export interface User {
  id: string;
  name: string;
  roles: string[];
  disabled: boolean;
  hasPassword: boolean;
}
export interface Users {
  users: User[];
  roles: string[];
}
export interface Words {
  keywords: Record<string, { all: string[]; own: string }>;
  names: Record<string, { uk: string; ru: string }>;
  /** Of the configuration. */
  language: "en" | "uk" | "ru";
  accessGroups: boolean;
  closingDates: boolean;
}
