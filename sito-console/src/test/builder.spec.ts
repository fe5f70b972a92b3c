import { expect } from "@playwright/test";
import type { Keywords } from "../main/web/query/tokens";
import { parse } from "../main/web/roles/builder/parse";
import { print } from "../main/web/roles/builder/print";
import { emptyGroup, type Query } from "../main/web/roles/builder/tree";
import { test } from "./demo";

const CHEESE = 'Description = "Сир"';
const PRICES = "InformationRegister.Ціни";
const FIT = [
  "WHERE Ціна > 500 OR IsFolder AND NOT Ціна IS NULL",
  `WHERE (Ціна > 500 OR Ціна < 50) AND NOT (${CHEESE} OR Code = "5")`,
  `WHERE NOT NOT ${CHEESE} OR NOT (Ціна > 50 AND Ціна < 8000) AND Ціна > 100`,
  'T WHERE T.Ціна BETWEEN 50 AND 550 AND T.Description NOT LIKE "Я%" OR T.Description = "a ( OR #b // c"',
  "ГДЕ ВЫБОР КОГДА Ціна > 100 И Ціна < 700 ТОГДА 1 ИНАЧЕ 0 КОНЕЦ = 1 И (Ціна + 1) * 2 > 1100",
  `Т З Довідник.Номенклатура ЯК Т ЛІВЕ ЗОВНІШНЄ З’ЄДНАННЯ ${PRICES} Ц ПО Ц.Номенклатура = Т.Ref І Ц.Ціна > 100 ДЕ Ц.Ціна Є NULL`,
  `T FROM Catalog.Номенклатура T, ${PRICES} AS P WHERE P.Номенклатура = T.Ref`,
  `T FROM T JOIN (SELECT Номенклатура, MAX(Ціна) AS Most FROM ${PRICES} GROUP BY Номенклатура HAVING COUNT(*) > 1) AS P ON P.Номенклатура = T.Ref`,
  `T WHERE NOT TRUE IN (SELECT DISTINCT TOP 1 TRUE FROM ${PRICES} P WHERE P.Номенклатура = T.Ref AND P.Ціна IN (SELECT 40 UNION SELECT 41))`,
];

let keywords: Keywords;
let api: <T>(path: string, body?: unknown) => Promise<T>;

test.beforeAll(async ({ demo }) => {
  let token = "";
  api = async (path, body) => {
    const response = await fetch(`${demo.address}/api/${path}`, {
      method: body ? "POST" : "GET",
      body: JSON.stringify(body),
      headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
    });
    const answer = await response.json();
    expect(answer.detail).toBeUndefined();
    return answer;
  };
  token = (await api<{ token: string }>("sign-in", { user: "admin", password: demo.password })).token;
  keywords = (await api<{ keywords: Keywords }>("console/words")).keywords;
});

/** What the storekeeper would gain and lose, as the engine sees it. */
async function effects(text: string): Promise<unknown> {
  const { version } = await api<{ version: string }>("console/role?name=Комірник");
  const rights = [{ object: "Catalog.Номенклатура", right: "Read", value: true, restrictions: [{ fields: [], text }] }];
  return (
    await api<{ effects: unknown }>("console/roles/preview", {
      user: "storekeeper",
      edits: [{ role: "Комірник", version, rights }],
    })
  ).effects;
}

test("a text means the same after it has been through the builder", async () => {
  const trivial = [await effects("WHERE TRUE"), await effects("WHERE FALSE")];
  for (const text of FIT) {
    const printed = print(parse(text, keywords) as Query, keywords);
    expect(parse(printed, keywords), printed).toEqual(parse(text, keywords));
    const meant = await effects(text);
    expect(trivial, text).not.toContainEqual(meant);
    expect(await effects(printed), printed).toEqual(meant);
  }
});

test("what the builder could not give back stays text", () => {
  for (const text of [
    '#Від("1")',
    "WHERE TRUE // why",
    "WHERE (TRUE",
    "WHERE",
    "T FROM A T JOIN B JOIN C ON TRUE ON TRUE",
    'WHERE Code = "a\nb"',
    "Ціна > 500",
  ]) {
    expect(parse(text, keywords), text).toBeUndefined();
  }
});

test("a typed OR stays inside its own condition", () => {
  const items = ["A OR B", "C"].map((text) => ({ kind: "text" as const, not: false, text }));
  expect(print({ alias: "", sources: [], where: { ...emptyGroup(), items } }, keywords)).toBe("ДЕ (A OR B)\n  І C");
});
