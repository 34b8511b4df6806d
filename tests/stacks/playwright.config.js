import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.js";

// The slowest come first, so that both workers end together.
const STACKS = ["rails", "laravel", "django", "fastapi"];

export default defineConfig(browserTests, {
  testDir: ".",
  outputDir: "../../test-results/stacks",
  // Each app runs in one worker, which starts it.
  fullyParallel: false,
  workers: 2,
  projects: STACKS.map((stack) => ({ name: stack, testMatch: `${stack}.spec.js`, use: { stack } })),
  use: { reuseContext: false, viewport: { width: 1000, height: 1000 } },
});
