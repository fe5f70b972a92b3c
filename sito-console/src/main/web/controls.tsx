import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Action, Loaded } from "./hooks";
import { kindOf, type Message, shortName, t, word } from "./language";
import { contains, toggled } from "./lists";

export function Problem({ error }: { error?: Error | undefined }): JSX.Element | null {
  return error ? (
    <div class="note error" role="alert">
      {error.message}
    </div>
  ) : null;
}

export function Status({ of }: { of: Loaded<unknown> }): JSX.Element | null {
  return of.loading && of.data === undefined ? <p class="muted">{t("Loading…")}</p> : <Problem error={of.error} />;
}

export function Button(props: {
  label: Message;
  onClick: () => void;
  look?: "primary" | "link";
  disabled?: boolean;
}): JSX.Element {
  return (
    <button type="button" class={props.look} disabled={props.disabled} onClick={props.onClick}>
      {t(props.label)}
    </button>
  );
}

export function Remove({ onClick }: { onClick: () => void }): JSX.Element {
  return (
    <button type="button" aria-label={t("Remove")} title={t("Remove")} onClick={onClick}>
      ×
    </button>
  );
}

export function Check(props: {
  label: string;
  checked: boolean;
  onChange: (on: boolean) => void;
  disabled?: boolean;
  bare?: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        aria-label={props.label}
        checked={props.checked}
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.bare || props.label}
      {props.children}
    </label>
  );
}

export function Input(props: {
  label: string;
  value: string;
  onChange: (text: string) => void;
  list?: string;
  grow?: boolean;
  secret?: boolean;
  disabled?: boolean;
}): JSX.Element {
  return (
    <input
      type={props.secret ? "password" : "text"}
      class={props.grow ? "grow" : ""}
      aria-label={props.label}
      placeholder={props.label}
      list={props.list}
      value={props.value}
      disabled={props.disabled}
      onInput={(event) => props.onChange(event.currentTarget.value)}
    />
  );
}

export function Select<T extends string>(props: {
  label: string;
  value: T;
  options: readonly T[];
  onChange: (value: T) => void;
  show?: (value: T) => string;
  disabled?: boolean;
}): JSX.Element {
  return (
    <select
      aria-label={props.label}
      value={props.value}
      disabled={props.disabled}
      onChange={(event) => props.onChange(event.currentTarget.value as T)}
    >
      {props.options.map((option) => (
        <option key={option} value={option}>
          {props.show?.(option) ?? option}
        </option>
      ))}
    </select>
  );
}

export function Tabs<T extends Message>(props: {
  tabs: readonly T[];
  current: T;
  onChange: (tab: T) => void;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="tabs bar">
      <div role="tablist">
        {props.tabs.map((tab) => (
          <button
            type="button"
            role="tab"
            key={tab}
            aria-selected={tab === props.current}
            onClick={() => props.onChange(tab)}
          >
            {t(tab)}
          </button>
        ))}
      </div>
      <span class="grow" />
      {props.children}
    </div>
  );
}

export function Dialog(props: {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    element.current?.showModal();
    element.current?.querySelector<HTMLElement>("input:enabled")?.focus();
  }, []);
  return (
    <dialog ref={element} class={props.wide ? "wide" : ""} aria-label={props.title} onClose={props.onClose}>
      <div class="stack">
        <div class="row tight">
          <h2 class="grow">{props.title}</h2>
          <Button label="Close" onClick={props.onClose} />
        </div>
        {props.children}
      </div>
    </dialog>
  );
}

/** The refusal of an editing dialog, and its buttons. */
export function SaveRow(props: {
  action: Action;
  save: () => Promise<unknown>;
  remove?: (() => Promise<unknown>) | undefined;
  children?: ComponentChildren;
}): JSX.Element {
  const { action, remove } = props;
  return (
    <>
      <Problem error={action.error} />
      <div class="row">
        <Button label="Save" look="primary" disabled={action.busy} onClick={() => action.run(props.save)} />
        {props.children}
        <span class="grow" />
        {remove && (
          <Button
            label="Delete"
            disabled={action.busy}
            onClick={() => confirm(t("Delete it for good?")) && action.run(remove)}
          />
        )}
      </div>
    </>
  );
}

export function Grid(props: {
  heads: string[];
  numbers?: boolean[];
  label?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <table aria-label={props.label}>
      <thead>
        <tr>
          {props.heads.map((head, index) => (
            <th key={index} class={props.numbers?.[index] ? "number" : ""}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{props.children}</tbody>
    </table>
  );
}

export function Pager(props: {
  offset: number;
  size: number;
  rows: number;
  more: boolean;
  onChange: (offset: number) => void;
}): JSX.Element {
  return (
    <div class="row">
      <span class="muted">
        {props.rows ? t("Rows {0}–{1}", props.offset + 1, props.offset + props.rows) : t("No rows")}
      </span>
      {props.offset > 0 && (
        <Button label="Previous" onClick={() => props.onChange(Math.max(0, props.offset - props.size))} />
      )}
      {props.more && <Button label="Next" onClick={() => props.onChange(props.offset + props.size)} />}
    </div>
  );
}

/** Any number of many. */
export function Choices(props: {
  title: string;
  all: string[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
  show?: (name: string) => string;
}): JSX.Element {
  const [search, setSearch] = useState("");
  const [first] = useState(props.chosen);
  const many = props.all.length > 15;
  const names = [...new Set([...(many ? first : []), ...props.all, ...first])];
  return (
    <fieldset class="stack">
      <legend>
        {props.title} ({props.chosen.length})
      </legend>
      {many && <Input label={t("Search")} value={search} onChange={setSearch} />}
      <div class="scroll tall">
        <div class={many ? "checks long" : "checks"}>
          {names
            .filter((name) => contains(props.show?.(name) ?? name, search))
            .map((name) => (
              <Check
                key={name}
                label={props.show?.(name) ?? name}
                checked={props.chosen.includes(name)}
                onChange={(on) => props.onChange(toggled(props.chosen, name, on))}
              />
            ))}
        </div>
      </div>
    </fieldset>
  );
}

export function Item(props: {
  text: string;
  current: boolean;
  onClick: () => void;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <button type="button" class="item" title={props.text} aria-current={props.current} onClick={props.onClick}>
      <span class="wrap grow">{props.text}</span>
      {props.children}
    </button>
  );
}

const UNFOLDED = 40;

/** Full names, under their kinds. A large tree starts folded, and draws only what is open. */
export function ObjectTree(props: {
  names: string[];
  current: string;
  onChoose: (name: string) => void;
  mark?: (name: string) => ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  const names = props.names.filter((name) => contains(name, search));
  return (
    <div class="side broad stack">
      <Input
        label={t("Find an object")}
        value={search}
        onChange={(text) => {
          setSearch(text);
          setChosen({});
        }}
      />
      {props.children}
      <nav class="scroll" aria-label={t("Objects")}>
        {[...Map.groupBy(names, kindOf)].map(([kind, own]) => {
          const open = chosen[kind] ?? (names.length <= UNFOLDED || own.includes(props.current));
          const item = (name: string): JSX.Element => (
            <Item
              key={name}
              text={name === kind ? t("Configuration") : shortName(name)}
              current={name === props.current}
              onClick={() => props.onChoose(name)}
            >
              {props.mark?.(name)}
            </Item>
          );
          return own[0] === kind ? (
            item(kind)
          ) : (
            <div key={kind}>
              <button
                type="button"
                class="item kind"
                aria-expanded={open}
                onClick={() => setChosen({ ...chosen, [kind]: !open })}
              >
                {open ? "▾" : "▸"} {word(kind)} <span class="muted">{own.length}</span>
              </button>
              {open && <div class="branch">{own.map(item)}</div>}
            </div>
          );
        })}
      </nav>
    </div>
  );
}
