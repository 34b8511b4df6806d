import { existsSync, readFileSync } from "node:fs";
import { plainName } from "../../../scripts/build/chunk-names.mjs";
import { send } from "../../../scripts/server/http.mjs";

export { plainName };

/** Matches the URL of a chunk by its plain name, or by the end of one: `menu.js`, `*-running.js`, `*`. */
export const chunkUrl =
  (file) =>
  ({ pathname }) =>
    pathname.includes("/chunks/") &&
    (file[0] === "*" ? plainName(pathname).endsWith(file.slice(1)) : plainName(pathname) === file);

/** Holds chunks back until the returned function is called. */
export async function delayChunks(page, file = "*") {
  let release;
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(chunkUrl(file), (route) => gate.then(() => route.continue()));
  return release;
}

/** Waits until the loader has found hosts, and waits for their code. */
export const loaderReady = (page) => page.waitForFunction(() => globalThis[Symbol.for("partwise")]?.busy());

const GATE = 'if (window.isCodeLate) await new Promise((resolve) => addEventListener("run-code", resolve));';
const MARK = "(window.codeThatRan ??= []).push(import.meta.url);";
const isRunningHalf = chunkUrl("*-running.js");
/** A worker runs one test at a time. */
let isCodeGated = false;

/** On each later page, the other half of an idle kind is fetched as usual, and `holdCode` can keep it from running. */
export function withLateCode(isGated = true) {
  isCodeGated = isGated;
}

/** Lets a test's later pages find the chunks in the cache, which each test starts empty. Returns true if it answered. */
export function serveChunk(response, url) {
  // A half that is cached without its gate could not be held later.
  if (!url.pathname.startsWith("/dist/chunks/") || (isRunningHalf(url) && !isCodeGated)) return false;
  const file = new URL(`../../..${url.pathname}`, import.meta.url);
  if (!url.pathname.endsWith(".js") || !existsSync(file)) return false;
  const code = (isRunningHalf(url) ? GATE + MARK : "") + readFileSync(file, "utf8");
  const headers = { "cache-control": "max-age=600", "access-control-allow-origin": "*" };
  send(response, code, { type: "text/javascript", headers });
  return true;
}

export const hasRun = async (page, kind) =>
  (await page.evaluate(() => window.codeThatRan ?? [])).map(plainName).includes(`${kind}-running.js`);

/** Returns the function that lets the code run. */
export async function holdCode(page) {
  await page.evaluate("window.isCodeLate = true");
  return () =>
    page.evaluate(() => {
      window.isCodeLate = false;
      dispatchEvent(new Event("run-code"));
    });
}
