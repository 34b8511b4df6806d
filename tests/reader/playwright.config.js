import { defineConfig } from "@playwright/test";

export default defineConfig({
  forbidOnly: !!process.env.CI,
  // One user can run only one Orca.
  workers: 1,
  timeout: 120_000,
  reporter: "dot",
  outputDir: "../../test-results/reader",
});
