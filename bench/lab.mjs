/**
 * Measures one contender in a fresh page. A contender is:
 *
 * - `body`, and `head` for its stylesheets: the page, which is loaded and laid out before anything is measured;
 * - `prepare(page)`: work that is not measured;
 * - `work(page)`: the work that is;
 * - `check(page)`: throws unless the component really works;
 * - `isPageLoad`: measures the page's own load too, and reports its layout shift and how much of its script was run;
 * - `per`: how many operations `work` holds, and `throttle`: a CPU slowdown.
 */
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { launchOptions } from "../scripts/browsers.mjs";
import { send } from "../scripts/server/http.mjs";
import { startServer } from "../scripts/server/server.mjs";

const sessions = new WeakMap();

/** Runs a function in the page. Playwright's own `evaluate` would add milliseconds to the time that is measured. */
export async function run(page, action, argument) {
  const expression = `(${action})(${JSON.stringify(argument)})`;
  const { exceptionDetails, result } = await sessions
    .get(page)
    .send("Runtime.evaluate", { expression, awaitPromise: true });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value;
}

export const frame = (page) =>
  run(page, () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

export const loadScript = (page, url) =>
  run(
    page,
    (src) =>
      new Promise((onload, onerror) =>
        document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
      ),
    url,
  );

/** Runs a file of `entries/`, bundled and minified. */
export const runEntry = (page, name) => run(page, (url) => import(url), `/entries/${name}.js`);

/** By page, the requests that are under way. */
const requests = new WeakMap();

/** Waits until the page has been idle once, and has fetched what it then asked for. */
export async function untilQuiet(page) {
  await run(page, () => new Promise(requestIdleCallback));
  do await pause(50);
  while (requests.get(page).size);
}

/** Loads the drop-in, and waits until every host has mounted and the quiet page has fetched what it preloads. */
export async function startPartwise(page) {
  await run(page, async () => {
    await import("/dist/partwise.js");
    const loader = globalThis[Symbol.for("partwise")];
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (loader.busy());
  });
  await untilQuiet(page);
}

/** Starts the drop-in in a copy of a page, and throws if at any change or tick its form would post something else. */
export async function checkPostsThroughout(page) {
  const copy = await page.context().browser().newPage();
  await copy.goto(page.url());
  const states = await copy.evaluate(async () => {
    const seen = new Set();
    const note = () => seen.add(`${new URLSearchParams(new FormData(document.forms[0]))}`);
    note();
    new MutationObserver(note).observe(document, { subtree: true, childList: true, attributes: true });
    await import("/dist/partwise.js");
    do {
      note();
      await new Promise(requestAnimationFrame);
    } while (globalThis[Symbol.for("partwise")].busy());
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    return note().size;
  });
  await copy.close();
  if (states > 1) throw new Error("The form's data changed while Partwise started.");
}

export const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join("");

async function bundleEntry(path) {
  const define = { "process.env.NODE_ENV": '"production"' };
  const options = { entryPoints: [`${import.meta.dirname}${path}`], bundle: true, minify: true, format: "esm" };
  return (await build({ ...options, define, write: false })).outputFiles[0].text;
}

/** Runs in the page. */
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** The scripts that a page runs as it loads. Coverage slows a page down, so this loads a copy. */
async function scriptsRunBy(page) {
  const copy = await page.context().browser().newPage();
  await copy.coverage.startJSCoverage();
  await copy.goto(page.url(), { waitUntil: "networkidle" });
  const scripts = await copy.coverage.stopJSCoverage();
  await copy.close();
  return scripts.map(({ url }) => url);
}

export async function openLab() {
  let html = "";
  const entries = new Map();
  const server = await startServer({
    folders: ["dist", "bench", "node_modules"],
    async intercept(_, response, { pathname }) {
      if (pathname === "/page") send(response, html);
      else if (pathname === "/blank") send(response, "<!doctype html><title>Blank</title>");
      else if (pathname.startsWith("/entries/")) {
        if (!entries.has(pathname)) entries.set(pathname, await bundleEntry(pathname));
        send(response, entries.get(pathname), { type: "text/javascript" });
      } else return false;
      return true;
    },
  });
  const browser = await chromium.launch(launchOptions());

  async function sample({ body, head = "", prepare, work, check, per = 1, throttle, isPageLoad }) {
    html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title>${head}<body>${body}</body></html>`;
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const scripts = [];
    page.on("response", (response) => /\.m?js$/.test(response.url()) && scripts.push(response));
    requests.set(page, new Set());
    page.on("request", (request) => requests.get(page).add(request));
    page.on("requestfinished", (request) => requests.get(page).delete(request));
    page.on("requestfailed", (request) => requests.get(page).delete(request));
    const session = await page.context().newCDPSession(page);
    sessions.set(page, session);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const metrics = async () =>
      Object.fromEntries(
        (await session.send("Performance.getMetrics")).metrics.map(({ name, value }) => [name, value]),
      );
    const settled = async () => {
      await frame(page);
      await session.send("HeapProfiler.collectGarbage");
      return metrics();
    };

    // A page of the same site starts the process, which is no cost of the load.
    await page.goto(`${server.url}/${isPageLoad ? "blank" : "page"}`);
    await prepare?.(page);
    if (throttle) await session.send("Emulation.setCPUThrottlingRate", { rate: throttle });
    const before = await settled();
    if (isPageLoad) await page.goto(`${server.url}/page`);
    const extra = await work(page);
    // What is drawn as it comes into sight takes a second frame.
    await frame(page);
    await frame(page);
    // The count of task time starts again with each document, and that of the whole thread does not.
    const clock = isPageLoad ? "ThreadTime" : "TaskDuration";
    const time = (await metrics())[clock] - before[clock];
    const after = await settled();
    // The page's main thread serves these bodies, so they are read after the clock has stopped.
    const sizes = await Promise.all(scripts.map(async (each) => [each.url(), gzipSync(await each.body()).length]));
    const load = isPageLoad && { shift: await page.evaluate(layoutShift), run: await scriptsRunBy(page) };
    const kilobytes = (list) => list.reduce((sum, [, size]) => sum + size, 0) / 1000;
    await check(page);
    await page.close();
    return {
      ms: (time * 1000) / per,
      heapKb: (after.JSHeapUsedSize - before.JSHeapUsedSize) / 1000,
      listeners: after.JSEventListeners - before.JSEventListeners,
      scriptKb: kilobytes(sizes),
      ...(load && { runKb: kilobytes(sizes.filter(([url]) => load.run.includes(url))), shift: load.shift }),
      ...extra?.figures,
    };
  }

  return {
    sample,
    version: browser.version(),
    async close() {
      await browser.close();
      server.close();
    },
  };
}
