import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findOnPath(command) {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
  return candidates.find((path) => existsSync(path));
}

/** `CHROMIUM_PATH`, else a Chromium on PATH. Without either, Playwright uses its own. */
export function findChromium() {
  // The headless shell has no browser interface to run, which makes the tests faster.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return process.env.CHROMIUM_PATH || names.map(findOnPath).find(Boolean);
}

export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
  ],
});
