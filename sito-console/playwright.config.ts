import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "src/test",
  outputDir: "target/playwright",
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    locale: "en-US",
    viewport: { width: 1360, height: 800 },
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.SITO_CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
    },
  },
});
