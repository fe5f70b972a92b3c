import { expect } from "@playwright/test";
import { button, dialog, go, names, object, openTable, test } from "./demo";

test("a storekeeper's list stands beside an administrator's, and a row is explained", async ({ page, signIn }) => {
  await signIn("admin");
  await openTable(page, "Накладна");
  await button(page, "Compare users").click();
  await page.getByLabel("Second user").selectOption("storekeeper");
  const own = page.getByRole("region", { name: "admin" });
  await expect(names(own)).toHaveText(["001", "002", "003", "004", "005", "006"]);
  await expect(names(page.getByRole("region", { name: "storekeeper" }))).toHaveText(["001", "003", "005"]);
  await expect(own.locator("tr.only td:nth-child(2)")).toHaveText(["002", "004", "006"]);
  await button(own.getByRole("row", { name: "002" }), "Why?").click();
  await expect(dialog(page).getByLabel("User")).toHaveValue("storekeeper");
  await expect(dialog(page).getByRole("status")).toContainText(/✗.*denied.*Керуюча компанія/);
});

test("a refused write keeps what was typed, and a hidden reference has no name", async ({ page, signIn }) => {
  await signIn("storekeeper");
  await expect(page.getByRole("link")).toHaveText(["Data", "Query"]);
  await openTable(page, "Накладна");
  await button(page.getByRole("row", { name: "003" }), "Open").click();
  await expect(button(dialog(page), "Номенклатура")).toContainText(["<Object not found>", "Молоко"]);
  await dialog(page).getByLabel("Сума").fill("20000");
  await button(dialog(page), "Save").click();
  await expect(dialog(page).getByRole("alert")).toContainText(/Access denied.*Update/);
  await expect(dialog(page).getByLabel("Сума")).toHaveValue("20000");
  await expect(page.locator("section tr", { hasText: "003" })).toContainText("9160");
  await dialog(page).getByLabel("Сума").fill("9999,5");
  await button(dialog(page), "Save").click();
  await expect(page.locator("section tr", { hasText: "003" })).toContainText("9999.5");
});

test("Ціна > 500 is built, previewed and saved", async ({ page, signIn }) => {
  await signIn("admin");
  await go(page, "Roles");
  await button(page, "Продавець").click();
  await expect(page.getByRole("heading", { name: "Продавець" })).toBeVisible();
  await object(page, "Номенклатура").click();
  await button(page, "Builder").click();
  await dialog(page).getByRole("tab", { name: "Tables and fields" }).click();
  await button(dialog(page), "Ціна").click();
  await dialog(page).getByLabel("Operator").selectOption(">");
  await dialog(page).getByLabel("Value").fill("500");
  await button(dialog(page), "Apply").click();
  await expect(page.getByLabel("Read: restriction")).toHaveText("ДЕ Ціна > 500");
  await page.getByLabel("Preview for").selectOption("seller");
  await expect(page.getByRole("heading", { name: "Lost: 4" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Lost" })).toContainText("Масло");
  await button(page, "Save").click();
  await expect(page.getByText("Saved, and in force.")).toBeVisible();
  await button(page, "Builder").click();
  await expect(dialog(page).getByLabel("Field")).toHaveValue("Ціна");
  await button(dialog(page), "Close").click();
  await signIn("seller");
  await openTable(page, "Номенклатура");
  await button(page, "Flat list").click();
  await expect(names(page)).toHaveText(["Сир", "Холодильник"]);
});

test("dependent rights follow, a broken restriction is refused, and several roles are set at once", async ({
  page,
  signIn,
}) => {
  await signIn("admin");
  await go(page, "Roles");
  await button(page, "Комірник").click();
  await expect(page.getByRole("heading", { name: "Комірник" })).toBeVisible();
  await object(page, "ГрупиКонтрагентів").click();
  await page.getByRole("checkbox", { name: "Edit", exact: true }).check();
  await expect(page.locator(".checks label:has(:checked)")).toHaveText(["Read", "Update", "View", "Edit"]);
  await page.getByLabel("Read: restriction").fill("ДЕ Немає = 1");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText('"Немає" not found');
  await page.getByRole("checkbox", { name: "Read", exact: true }).uncheck();
  await expect(page.locator(".checks label:has(:checked)")).toHaveCount(0);
  await button(page, "Discard").click();

  await go(page, "Roles", "Templates");
  await page.getByLabel("Name(Parameter, …)").fill("Живі(Поле)");
  await button(page, "Add").click();
  await page.getByRole("textbox", { name: "Template" }).fill("ДЕ НЕ #Поле");
  await button(page, "Save").click();
  await expect(page.getByText("Saved, and in force.")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Template" })).toHaveText("ДЕ НЕ #Поле");
  await go(page, "Roles", "Findings");
  await expect(page.getByRole("listitem").filter({ hasText: "newcomer" })).toBeVisible();

  await go(page, "Roles", "All roles");
  await object(page, "Контрагенти").click();
  await page.getByRole("checkbox", { name: "Комірник" }).check();
  await page.getByRole("checkbox", { name: "Продавець" }).check();
  await page.getByRole("textbox", { name: "Restriction" }).fill("ДЕ НЕ ПозначкаВидалення");
  await button(page, "Set it in the selected roles").click();
  await button(page, "Save").click();
  await expect(page.getByText("Saved, and in force.")).toBeVisible();
  await expect(page.getByRole("table", { name: "Roles" }).locator("code")).toHaveText([
    "ДЕ НЕ ПозначкаВидалення",
    "ДЕ НЕ ПозначкаВидалення",
  ]);
});

test("an access group is set up from nothing", async ({ page, signIn }) => {
  await signIn("newcomer");
  await openTable(page, "Накладна");
  await expect(page.getByText("No rows")).toBeVisible();
  await signIn("admin");
  await go(page, "Administration", "Access groups");
  await button(page, "New group").click();
  await dialog(page).getByLabel("Name").fill("Офіс");
  await dialog(page).getByLabel("newcomer").check();
  await dialog(page).getByRole("checkbox", { name: "Контрагенти" }).uncheck();
  await button(dialog(page), "+ Організації").click();
  await button(dialog(page), "Керуюча компанія").click();
  await button(dialog(page), "Save").click();
  await expect(page.getByRole("row", { name: "Офіс newcomer Організації Керуюча компанія" })).toBeVisible();
  await signIn("newcomer");
  await openTable(page, "Накладна");
  await expect(names(page)).toHaveText(["002", "004", "006"]);
});

test("a group is assigned in bulk, and a period is closed", async ({ page, signIn }) => {
  await signIn("admin");
  await go(page, "Administration", "Bulk assignment");
  await page.getByLabel("Table").selectOption("Catalog.Контрагенти");
  await page.getByLabel("Field").selectOption("ГрупаДоступу");
  await button(page, "Value").click();
  await button(dialog(page), "Постачальники").click();
  await page.getByLabel("Filter").fill('Description = "Дельта"');
  await button(page, "Preview").click();
  await expect(page.getByRole("listitem")).toHaveText(["Дельта"]);
  await button(page, "Apply").click();
  await expect(page.getByRole("status")).toHaveText("Records changed: 1");
  await go(page, "Administration", "Closing dates");
  await page.getByLabel("User", { exact: true }).selectOption("seller");
  await page.getByLabel("Closed through").fill("2024-06-30");
  await button(page, "Set the date").click();
  await expect(page.getByRole("row", { name: "seller All 2024-06-30" })).toBeVisible();
});

test("markup in a name stays text", async ({ page, signIn }) => {
  const markup = '<img src=x><b>"&amp;';
  await signIn("admin");
  await openTable(page, "Контрагенти");
  await button(page, "New").click();
  await dialog(page).getByLabel("Description").fill(markup);
  await button(dialog(page), "Save").click();
  await button(page.getByRole("row", { name: markup }), "Why?").click();
  await expect(dialog(page).getByRole("status")).toContainText(markup);
  await expect(page.locator("img, b")).toHaveCount(0);
  await button(dialog(page), "Close").click();
  await go(page, "Administration");
  await button(page, "New user").click();
  await dialog(page).getByLabel("Name").fill(markup);
  await button(dialog(page), "Save").click();
  await expect(button(page, markup)).toBeVisible();
  await go(page, "Administration", "Audit log");
  await expect(page.getByRole("row", { name: "USER_ADDED" }).first()).toContainText(markup);
  await expect(page.locator("img, b")).toHaveCount(0);
});

test("a user's session parameter shows its origin, and gets a value of their own", async ({ page, signIn }) => {
  const open = async (): Promise<void> => {
    await button(page, "storekeeper").click();
    await button(dialog(page), "Session parameters").click();
  };
  const row = dialog(page).getByRole("row", { name: /^SitoUser/ });
  await signIn("admin");
  await go(page, "Administration", "Users");
  await open();
  await expect(row).toContainText("from its init query");
  await button(row, "Set").click();
  await row.getByRole("textbox").fill("somebody");
  await button(dialog(page), "Save").click();
  await open();
  await expect(row).toContainText("stored for the user");
  await expect(row.getByRole("textbox")).toHaveValue("somebody");
  await button(row, "Remove").click();
  await button(dialog(page), "Save").click();
  await open();
  await expect(row).toContainText("from its init query");
});

test("a query is completed, checked in place, run and explained, in any of the languages", async ({ page, signIn }) => {
  await signIn("admin");
  await go(page, "Query");
  const editor = page.getByRole("textbox", { name: "Query" });
  await editor.fill("SELECT Сумма FROM ");
  await editor.pressSequentially("Document.Нак");
  await page.getByRole("option", { name: "Накладна" }).click();
  await expect(page.locator(".cm-lintRange-error")).toHaveText("Сумма");
  await expect(editor.getByText("SELECT")).toHaveCSS("font-weight", "600");
  await editor.press("ControlOrMeta+a");
  await editor.press("Delete");
  await editor.fill("SELECT Number FROM Document.Накладна WHERE Number > &After ORDER BY Number");
  await page.getByRole("textbox", { name: "After" }).fill("001");
  await page.getByRole("combobox", { name: "As the user" }).selectOption("storekeeper");
  await button(page, "Run").click();
  await expect(page.getByRole("table", { name: "Result" }).getByRole("cell")).toHaveText(["003", "005"]);
  await page.getByRole("tab", { name: "Restrictions applied" }).click();
  await expect(page.getByRole("heading", { name: "Комірник · Document.Накладна" })).toBeVisible();
  await page.getByRole("tab", { name: "SQL" }).click();
  await expect(page.locator("pre")).toContainText("SELECT");
  await page
    .getByLabel("Open an external report")
    .setInputFiles({ name: "report.txt", mimeType: "text/plain", buffer: Buffer.from("SELECT 7 AS Seven") });
  await page.getByRole("tab", { name: "Result" }).click();
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("InteractiveOpenExtReports");
  await page.getByLabel("Language").selectOption("uk");
  await expect(page.getByRole("link")).toHaveText(["Дані", "Запит", "Ролі", "Адміністрування"]);
});

test("a join and a nested query are built", async ({ page, signIn }) => {
  await signIn("admin");
  await go(page, "Roles");
  await button(page, "Комірник").click();
  await expect(page.getByRole("heading", { name: "Комірник" })).toBeVisible();
  await object(page, "Номенклатура").click();
  await button(page, "Builder").click();
  const tab = (name: string): Promise<void> => dialog(page).getByRole("tab", { name }).click();
  await tab("Tables and fields");
  await expect(button(dialog(page), "Ціна")).toBeVisible();
  await button(dialog(page), "+ Nested query").click();
  await button(dialog(page), "Nested query").click();
  await dialog(page).getByLabel("Table", { exact: true }).fill("InformationRegister.Ціни");
  await button(dialog(page), "Номенклатура").click();
  await button(dialog(page), "Ціна").click();
  await button(dialog(page), "Apply").click();
  await tab("Joins");
  await button(dialog(page), "+ Comparison").click();
  await dialog(page).getByLabel("Field").fill("T2.Номенклатура");
  await dialog(page).getByLabel("Value").fill("T.Посилання");
  await button(dialog(page), "Apply").click();
  await page.getByLabel("Preview for").selectOption("storekeeper");
  await expect(page.getByRole("heading", { name: "Lost: 3" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Lost" })).not.toContainText(/Молоко|Сир/);
});

test("a register's record, a constant and a document's rows are edited", async ({ page, signIn }) => {
  await signIn("admin");
  await openTable(page, "Ціни");
  await button(page, "New").click();
  await dialog(page).getByLabel("Period").fill("2025-01-02T00:00");
  await button(dialog(page), "Номенклатура").click();
  await dialog(page).getByLabel("Search").fill("мол");
  await expect(dialog(page).locator(".item")).toHaveText(["Молоко"]);
  await button(dialog(page), "Молоко").click();
  await dialog(page).getByLabel("Ціна").fill("45");
  await button(dialog(page), "Save").click();
  await button(page.getByRole("row", { name: "2025-01-02 Молоко 45" }), "Open").click();
  await button(dialog(page), "Delete").click();
  await expect(names(page)).toHaveCount(3);
  await openTable(page, "Націнка");
  await expect(names(page)).toHaveText(["12.5"]);
  await button(page, "Open").click();
  await dialog(page).getByLabel("Value").fill("15");
  await button(dialog(page), "Save").click();
  await expect(names(page)).toHaveText(["15"]);
  await openTable(page, "Накладна");
  await button(page.getByRole("row", { name: "005" }), "Open").click();
  await button(dialog(page), "Add a row").click();
  await dialog(page).getByLabel("Кількість").last().fill("7");
  await button(dialog(page), "Post").click();
  await button(page.getByRole("row", { name: /005.*Yes/ }), "Open").click();
  await expect(dialog(page).getByLabel("Кількість").last()).toHaveValue("7");
  await expect(button(dialog(page), "Номенклатура").first()).toContainText("Масло");
});
