/** Installs what is missing: the packages always, and with `browsers`, `engines`, `reader` or `stacks` what those tests need. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { findChromium, findOnPath } from "./browsers.mjs";

process.chdir(`${import.meta.dirname}/..`);

const run = (command) => spawnSync(command, { stdio: "inherit", shell: true }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const stamp = "node_modules/.partwise-lock";
  const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  // npm runs `prepare` right after its own install, which needs no second one.
  if (process.argv.includes("if-missing") && existsSync("node_modules/rolldown")) return;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  if (!run("npm ci --ignore-scripts --include=dev --dry-run=false 1>&2")) fail("npm ci failed.");
  writeFileSync(stamp, wanted);
}

function aptInstall(packages) {
  if (!findOnPath("apt-get")) return false;
  const apt = `${process.getuid() === 0 ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  return run(`${apt} update && ${apt} install -y --no-install-recommends ${packages.join(" ")}`);
}

async function installChromium() {
  if (findChromium()) return;
  const { chromium } = await import("@playwright/test");
  if (existsSync(chromium.executablePath())) return;
  for (const name of ["chromium-headless-shell", "chromium"]) {
    if (aptInstall([name, "fonts-dejavu-core"]) && findChromium()) return;
  }
  if (!run("npx playwright install chromium")) fail("Could not install Chromium. Set CHROMIUM_PATH to a copy of it.");
}

function installEngines() {
  const packages = { "firefox-esr": "firefox-esr", WebKitWebDriver: "webkit2gtk-driver", Xvfb: "xvfb" };
  const missing = Object.keys(packages).filter((command) => !findOnPath(command));
  if (missing.length && !aptInstall(missing.map((command) => packages[command]))) {
    fail(`Could not install ${missing.join(", ")}. The engine tests need Debian's packages.`);
  }
}

function requirePackages(packages, user) {
  const status = (name) => spawnSync("dpkg-query", ["--status", name], { encoding: "utf8" }).stdout;
  const missing = packages.filter((name) => !status(name)?.includes("ok installed"));
  if (missing.length && !aptInstall(missing)) {
    fail(`Could not install ${missing.join(", ")}. ${user} need Debian's packages.`);
  }
}

function installStacks() {
  const packages = [
    "python3-django python3-djangorestframework",
    "python3-fastapi python3-uvicorn python3-multipart python3-jinja2 python3-itsdangerous",
    "php-cli php-laravel-framework php-mbstring php-sqlite3",
    "ruby-railties ruby-activerecord ruby-sqlite3 ruby-sprockets-rails puma rake tzdata",
  ].flatMap((line) => line.split(" "));
  requirePackages(packages, "The example apps");
}

function installReader() {
  const packages =
    "orca at-spi2-core dbus-x11 speech-dispatcher xdotool openbox xvfb chromium procps fonts-dejavu-core";
  requirePackages(packages.split(" "), "The screen reader tests");
}

installPackages();
if (process.argv.includes("browsers")) await installChromium();
if (process.argv.includes("engines")) installEngines();
if (process.argv.includes("reader")) installReader();
if (process.argv.includes("stacks")) installStacks();
