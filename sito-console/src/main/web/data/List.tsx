import type { JSX } from "preact";
import { Button, Pager, Status } from "../controls";
import type { Loaded } from "../hooks";
import { fieldName, t } from "../language";
import type { Fields, ListPage, Reference, Table } from "../types";
import { Cell, isReference, show } from "../values";

export const PAGE_SIZE = 50;

export interface Order {
  sort?: string;
  descending: boolean;
}

export const keyOf = (table: Table, row: Fields): Fields =>
  Object.fromEntries(table.key.map((name) => [name, row[name] ?? null]));

const recordsOf = (page: ListPage): Fields[] =>
  page.rows.map((row) => Object.fromEntries(page.columns.map((name, index) => [name, row[index] ?? null])));

/** Two users may see one reference under different names. */
const identity = (table: Table, row: Fields): string =>
  JSON.stringify(
    Object.values(keyOf(table, row)).map((value) => (isReference(value) ? [value.type, value.id] : value)),
  );

interface Props {
  table: Table;
  page: Loaded<ListPage>;
  other?: Loaded<ListPage> | undefined;
  order: Order;
  offset: number;
  onOrder: (order: Order) => void;
  onOffset: (offset: number) => void;
  onOpen?: ((row: Fields) => void) | undefined;
  onEnter?: ((folder: Reference) => void) | undefined;
  onWhy?: ((row: Fields) => void) | undefined;
}

export function List({
  table,
  page,
  other,
  order,
  offset,
  onOrder,
  onOffset,
  onOpen,
  onEnter,
  onWhy,
}: Props): JSX.Element | null {
  const { data } = page;
  if (!data) return <Status of={page} />;
  const fields = data.shown.flatMap((name) => table.fields.filter((field) => field.name === name));
  // A row that the other's page lacks may be on another of their pages, so only a whole list is compared.
  const others =
    other?.data && !other.loading && !page.loading && !other.data.more && offset === 0
      ? new Set(recordsOf(other.data).map((row) => identity(table, row)))
      : undefined;
  const records = recordsOf(data);
  const isOwn = (row: Fields): boolean => others?.has(identity(table, row)) === false;
  return (
    <>
      <div class="scroll">
        <table aria-busy={page.loading}>
          <thead>
            <tr>
              <th aria-label={t("Open")} />
              {fields.map((field) => (
                <th key={field.name} class={field.types.join() === "Number" ? "number" : ""}>
                  <button
                    type="button"
                    class="plain"
                    onClick={() =>
                      onOrder({ sort: field.name, descending: order.sort === field.name && !order.descending })
                    }
                  >
                    {fieldName(field)}
                    {order.sort === field.name && (order.descending ? " ▾" : " ▴")}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {records.map((row) => (
              <tr key={identity(table, row)} class={isOwn(row) ? "only" : ""} onDblClick={() => onOpen?.(row)}>
                <td>
                  <div class="row tight">
                    {onOpen && <Button label="Open" look="link" onClick={() => onOpen(row)} />}
                    {onWhy && <Button label="Why?" look="link" onClick={() => onWhy(row)} />}
                  </div>
                </td>
                {fields.map((field, index) => {
                  const reference = row.Ref;
                  return index === 0 && onEnter && row.IsFolder !== false && isReference(reference) ? (
                    <td key={field.name}>
                      <button type="button" class="link" onClick={() => onEnter(reference)}>
                        ▸ {show(row[field.name])}
                      </button>
                    </td>
                  ) : (
                    <Cell key={field.name} value={row[field.name] ?? null} />
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <Pager offset={offset} size={PAGE_SIZE} rows={records.length} more={data.more} onChange={onOffset} />
        {records.some(isOwn) && (
          <span class="tag">{t("Hidden from the other user: {0}", records.filter(isOwn).length)}</span>
        )}
      </div>
    </>
  );
}
