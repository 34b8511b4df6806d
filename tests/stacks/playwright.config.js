import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.js";

// Each spec file runs in one worker, which starts that file's app.
export default defineConfig(browserTests, {
  testDir: ".",
  outputDir: "../../test-results/stacks",
  fullyParallel: false,
  workers: 2,
  use: { reuseContext: false, viewport: { width: 1000, height: 1000 } },
});
