import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { send } from "../../../scripts/server/http.mjs";
import { startServer } from "../../../scripts/server/server.mjs";
import { serveChunk, withLateCode } from "./loading.js";
import { steadyPointer } from "./steady.js";

export { expect };

export const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'";

export function documentOf(body, { head = "", lang = "en", dir = "ltr", theme = false, script = true } = {}) {
  return `<!doctype html><html lang="${lang}" dir="${dir}"><head><meta charset="utf-8"><title>Test</title>
    <link rel="icon" href="/assets/icon.svg">${theme ? '<link rel="stylesheet" href="/dist/partwise.css">' : ""}${head}
    ${script ? '<script type="module" src="/dist/partwise.js"></script>' : ""}</head><body>${body}</body></html>`;
}

/** Runs in the page before its own scripts. */
function instrument() {
  window.log = [];
  window.violations = [];
  document.addEventListener("securitypolicyviolation", (event) => {
    window.violations.push(`${event.violatedDirective} ${event.blockedURI} ${event.sample}`);
  });
}

/** The pages whose idle hosts are left without their code. */
const coldPages = new WeakSet();

export const test = base.extend({
  /**
   * Leaves idle hosts to load their code as they start, as on a visitor's page. Without it, `mounted` loads that code,
   * so that a host answers within the same event. `COLD=1` sets it for every test.
   */
  cold: [!!process.env.COLD, { option: true }],

  /** The demo server, with `node_modules/` too. `server.routes` maps a path to HTML or to a request handler. */
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const routes = new Map();
      const server = await startServer({
        folders: ["dist", "node_modules"],
        async intercept(request, response, url) {
          const route = routes.get(url.pathname);
          if (typeof route === "string") send(response, route);
          else await route?.(request, response, url);
          return route !== undefined || serveChunk(response, url);
        },
      });
      await use({ ...server, routes });
      server.close();
    },
    { scope: "worker" },
  ],

  async baseURL({ server }, use) {
    server.routes.clear();
    withLateCode(false);
    await use(server.url);
  },

  /** What the page logged as errors or threw. A test that expects some takes them out; any that remain fail it. */
  errors: [
    async ({ page, cold }, use) => {
      const errors = [];
      coldPages[cold ? "add" : "delete"](page);
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(String(error.stack ?? error)));
      steadyPointer(page);
      // Playwright starts to catch file choosers some time after the first listener is added, so a key can beat it.
      page.on("filechooser", () => {});
      await page.addInitScript(instrument);
      await use(errors);
      expect(errors, "errors in the page").toEqual([]);
    },
    { auto: true },
  ],

  /** Serves a page with this body, and waits until its components have mounted. */
  async show({ page, server }, use) {
    await use(async (body, { policy, hash = "", wait = true, ...options } = {}) => {
      const headers = policy ? { "content-security-policy": policy } : {};
      server.routes.set("/page", (_, response) => send(response, documentOf(body, options), { headers }));
      await page.goto(`/page${hash}`, { waitUntil: wait ? "load" : "domcontentloaded" });
      if (wait && options.script !== false) await mounted(page);
    });
  },

  /** Opens a page of `html-demos/`. */
  async demo({ page }, use) {
    await use(async (name) => {
      await page.goto(`/${name}.html`);
      await mounted(page);
    });
  },
});

/** Waits for two frames, by which time Zag's deferred effects have run. */
export const frames = (page) =>
  page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)))),
  );

/** Waits until no host is loading or queued. It wakes none. */
export async function mounted(page) {
  await page.waitForFunction(() => globalThis[Symbol.for("partwise")]);
  do await frames(page);
  while (await page.evaluate(isBusy, coldPages.has(page)));
}

async function isBusy(isCold) {
  const loader = globalThis[Symbol.for("partwise")];
  const lacking = () => [...document.querySelectorAll('[class*="-js"]')].flatMap((host) => loader.load(host) ?? []);
  // A kind's own code comes first, and then its lazy chunks.
  for (let round = 0; round < 2 && !isCold && loader.load; round++) await Promise.allSettled(lacking());
  return loader.busy();
}

/** Records events as they reach the document. Returns a function that gives them as `[type, detail]`. */
export async function record(page, ...types) {
  await page.evaluate((types) => {
    const plain = (_, value) => (value instanceof Node || value instanceof Event ? undefined : value);
    for (const type of types) {
      document.addEventListener(type, ({ detail }) =>
        window.log.push([type, JSON.parse(JSON.stringify(detail, plain) ?? "null")]),
      );
    }
  }, types);
  return () => page.evaluate((types) => window.log.filter(([type]) => types.includes(type)), types);
}

/** What a form would post, as `name=value`. */
export const posted = (page, form = "form") =>
  page
    .locator(form)
    .evaluate((element) => [...new FormData(element)].map(([name, value]) => `${name}=${value.name ?? value}`));

export const command = (host, type, detail) =>
  host.evaluate(
    (element, [type, detail]) => void element.dispatchEvent(new CustomEvent(type, { detail })),
    [type, detail],
  );

/** Waits for one error that matches, and takes it out of `errors`. */
export async function expectReport(errors, pattern) {
  await expect.poll(() => errors).toEqual([expect.stringMatching(pattern)]);
  errors.length = 0;
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The axe violations of a page, as readable lines. */
export async function axeViolations(page, options = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axeSource);
  return page.evaluate(async (options) => {
    const finite = document.getAnimations().filter((each) => each.effect.getTiming().iterations !== Infinity);
    for (const animation of finite) if (animation.playState === "running") animation.finish();
    const { violations } = await window.axe.run(document, { resultTypes: ["violations"], preload: false, ...options });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
  }, options);
}
