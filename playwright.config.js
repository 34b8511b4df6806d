import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browsers.mjs";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: { launchOptions: launchOptions(), viewport: { width: 1000, height: 700 } },
});
