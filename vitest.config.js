import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/{unit,engines}/**/*.test.js"], environment: "happy-dom", testTimeout: 60_000 },
});
