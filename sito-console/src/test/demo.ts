import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

interface Demo {
  address: string;
  password: string;
}

/** The tests share one "sito serve --demo --edit". Any error of a page, a breach of its content security policy included, fails its test. */
export const test = base.extend<{ signIn: (user: string) => Promise<void> }, { demo: Demo }>({
  demo: [
    async ({ browserName: _ }, use) => {
      const java = process.env.JAVA_HOME ? `${process.env.JAVA_HOME}/bin/java` : "java";
      const classPath = process.env.SITO_CLASSPATH ?? "../sito-cli/target/sito.jar";
      const server = spawn(
        java,
        [
          "-XX:TieredStopAtLevel=1",
          "-cp",
          classPath,
          "dev.sito.internal.cli.Main",
          "serve",
          "--demo",
          "--edit",
          "--port",
          "0",
          "--lang",
          "en",
        ],
        { stdio: ["ignore", "pipe", "inherit"] },
      );
      try {
        const demo = { address: "", password: "" };
        for await (const line of createInterface(server.stdout)) {
          demo.address ||= line.match(/http:\S+/)?.[0] ?? "";
          demo.password = line.match(/^Password.*: (\S+)/)?.[1] ?? "";
          if (demo.password) break;
        }
        await use(demo);
      } finally {
        server.kill();
      }
    },
    { scope: "worker" },
  ],
  signIn: async ({ page, demo }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => message.type() === "error" && !/status of 4\d\d/.test(message.text()) && errors.push(message.text()),
    );
    page.on("request", (request) => request.url().startsWith(demo.address) || errors.push(request.url()));
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(demo.address);
    await use(async (user) => {
      if (await button(page, "Sign out").isVisible()) await button(page, "Sign out").click();
      await page.getByLabel("User", { exact: true }).fill(user);
      await page.getByLabel("Password").fill(demo.password);
      await button(page, "Sign in").click();
      await expect(button(page, "Sign out")).toBeVisible();
    });
    expect(errors).toEqual([]);
  },
});

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });

export const object = (page: Page, name: string): Locator =>
  page.getByRole("navigation", { name: "Objects" }).getByTitle(name, { exact: true }).filter({ visible: true });

export async function go(page: Page, name: string, tab?: string): Promise<void> {
  await page.getByRole("link", { name }).click();
  if (tab) await page.getByRole("tab", { name: tab, exact: true }).click();
}

export async function openTable(page: Page, name: string): Promise<void> {
  await go(page, "Data");
  await object(page, name).click();
}

/** The first column of a list. */
export const names = (within: Page | Locator): Locator => within.locator("tbody td:nth-child(2)");

export const dialog = (page: Page): Locator => page.getByRole("dialog").last();
