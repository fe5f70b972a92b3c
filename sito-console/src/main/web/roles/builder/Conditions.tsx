import type { JSX } from "preact";
import { Button, Check, Input, Remove, Select } from "../../controls";
import { t, words } from "../../language";
import { without } from "../../lists";
import { type Condition, emptyGroup, type Group, newQuery, OPERATORS, type Query } from "./tree";

export const keyword = (name: string): string => words().keywords[name]?.own ?? name;

interface Common {
  /** The id of the list that offers fields and parameters. */
  list: string;
  nested: (query: Query, onChange: (query: Query) => void) => JSX.Element;
}

export function Conditions({
  group,
  onChange,
  ...common
}: Common & { group: Group; onChange: (group: Group) => void }): JSX.Element {
  const set = (items: Condition[]): void => onChange({ ...group, items });
  const add = (item: Condition): void => set([...group.items, item]);
  return (
    <div class="group stack grow">
      {group.items.length > 1 && (
        <div>
          <Select
            label={t("Combine")}
            value={group.connective}
            options={["AND", "OR"]}
            show={(name) => t(name === "AND" ? "All of these" : "Any of these")}
            onChange={(connective) => onChange({ ...group, connective })}
          />
        </div>
      )}
      {group.items.map((item, index) => {
        const change = (changed: Condition): void => set(group.items.with(index, changed));
        return (
          <div class="row tight" key={index}>
            <span class="row tight">
              <Check label={keyword("NOT")} checked={item.not} onChange={(not) => change({ ...item, not })} />
            </span>
            <Parts item={item} onChange={change} {...common} />
            <Remove onClick={() => set(without(group.items, index))} />
          </div>
        );
      })}
      <div class="row spaced">
        <Button
          label="+ Comparison"
          look="link"
          onClick={() => add({ kind: "comparison", not: false, left: "", operator: "=", right: "" })}
        />
        <Button
          label="+ In a nested query"
          look="link"
          onClick={() => add({ kind: "in", not: false, left: "", query: newQuery() })}
        />
        <Button
          label="+ Group"
          look="link"
          onClick={() => add(emptyGroup(group.connective === "AND" ? "OR" : "AND"))}
        />
        <Button label="+ Expression" look="link" onClick={() => add({ kind: "text", not: false, text: "" })} />
      </div>
    </div>
  );
}

function Parts({
  item,
  onChange,
  list,
  nested,
}: Common & { item: Condition; onChange: (item: Condition) => void }): JSX.Element {
  if (item.kind === "group") return <Conditions group={item} onChange={onChange} list={list} nested={nested} />;
  if (item.kind === "text")
    return (
      <Input
        grow
        label={t("Expression")}
        list={list}
        value={item.text}
        onChange={(text) => onChange({ ...item, text })}
      />
    );
  return (
    <>
      <Input grow label={t("Field")} list={list} value={item.left} onChange={(left) => onChange({ ...item, left })} />
      {item.kind === "in" ? (
        <>
          {keyword("IN")}
          {nested(item.query, (query) => onChange({ ...item, query }))}
        </>
      ) : (
        <>
          <Select
            label={t("Operator")}
            value={item.operator}
            options={OPERATORS}
            show={keyword}
            onChange={(operator) => onChange({ ...item, operator })}
          />
          <Input
            grow
            label={t("Value")}
            list={list}
            value={item.right}
            onChange={(right) => onChange({ ...item, right })}
          />
        </>
      )}
    </>
  );
}
