/** A private display and session bus, with a window manager, Orca and a Chromium window on it. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { findOnPath } from "../../../scripts/browsers.mjs";
import { openTranscript, TICK, until } from "./transcript.js";

const SETTINGS = {
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
  enableKeyEcho: false,
  enableBraille: false,
  enableSound: false,
  enablePositionSpeaking: true,
  enableTutorialMessages: false,
};

const BROWSER_ARGUMENTS = [
  // An address bar or an info bar would take the keys, and stray ones would start a web search.
  "--app=data:text/html,<title>start</title>",
  "--test-type",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--disable-background-networking",
  "--force-renderer-accessibility",
  "--disable-gpu",
  "--window-size=1000,700",
  "--window-position=0,0",
];

const call = promisify(execFile);

function writePreferences(home) {
  const folder = join(home, ".local/share/orca");
  const profiles = { default: { profile: ["Default", "default"], ...SETTINGS } };
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(import.meta.dirname, "orca-customizations.py"), join(folder, "orca-customizations.py"));
  writeFileSync(
    join(folder, "user-settings.conf"),
    JSON.stringify({ general: SETTINGS, profiles, pronunciations: {}, keybindings: {} }),
  );
}

async function refuseSecondOrca() {
  const other = await call("pgrep", ["-u", `${process.getuid()}`, "-x", "orca", "-r", "RSD"]).catch(() => undefined);
  if (other) throw new Error("Orca is running already, and one user can run only one. Run these tests as another.");
}

export async function startDesktop() {
  await refuseSecondOrca();
  const home = mkdtempSync(join(tmpdir(), "partwise-orca-"));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: "C.UTF-8",
    GSETTINGS_BACKEND: "memory",
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/bus`,
    ACCESSIBILITY_ENABLED: "1",
    GNOME_ACCESSIBILITY: "1",
    ORCA_TRANSCRIPT: join(home, "transcript"),
    ORCA_TICK: `${TICK}`,
  };
  const log = openSync(join(home, "log"), "a");
  const children = [];
  // Each leads a process group of its own, which holds whatever it starts.
  function run(name, args = [], output = log) {
    children.unshift(spawn(name, args, { env, detached: true, stdio: ["ignore", output, log] }));
    return children[0];
  }
  function end() {
    for (const { pid, spawnfile } of children.splice(0)) {
      try {
        process.kill(-pid, spawnfile === "orca" ? "SIGKILL" : "SIGTERM");
      } catch {
        // It has ended by itself.
      }
    }
  }
  process.on("exit", end);
  writePreferences(home);
  const transcript = openTranscript(env.ORCA_TRANSCRIPT);

  const screen = run("Xvfb", "-displayfd 1 -screen 0 1000x700x24 -nolisten tcp -noreset".split(" "), "pipe");
  run("dbus-daemon", ["--session", "--nofork", `--address=${env.DBUS_SESSION_BUS_ADDRESS}`]);
  env.DISPLAY = `:${parseInt(await once(screen.stdout, "data"), 10)}`;
  await until("the session bus", () => existsSync(join(home, "bus")));
  run("openbox");
  const orca = run("orca", process.env.ORCA_DEBUG ? ["--debug-file", process.env.ORCA_DEBUG] : []);
  await until(`Orca, whose log is ${home}/log`, transcript.isReady);
  const browser = await chromium.launchPersistentContext(join(home, "profile"), {
    executablePath: findOnPath("chromium"),
    headless: false,
    env,
    viewport: null,
    ignoreDefaultArgs: ["about:blank"],
    args: BROWSER_ARGUMENTS,
  });
  await until("Orca to see the window", () => transcript.unread().some((text) => /\bstart\b/.test(text)));
  return {
    page: browser.pages()[0],
    transcript,
    /** Keys are real events of the X server, so that Orca gets them first. */
    xdotool: (...args) => call("xdotool", args, { env }),
    async stop() {
      await browser.close();
      end();
      // Until it is reaped, the next Orca would take it for a running one.
      await until("Orca to end", () => orca.signalCode !== null || orca.exitCode !== null);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
