import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browsers.mjs";

/** With these, `.ci/run` comes too near its limit of 40 minutes. `npm run test:all` includes them. */
const LONG = /conformance\/(builds|composition|direction|failed-load|fence|frame|live|zoom)\.spec|theme\/twins\.spec/;

export default defineConfig({
  testIgnore: process.env.ALL ? [] : LONG,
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
