import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browsers.mjs";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 8_000 },
  reporter: "dot",
  use: {
    reuseContext: true,
    actionTimeout: 15_000,
    launchOptions: launchOptions(),
    viewport: { width: 1000, height: 700 },
  },
});
