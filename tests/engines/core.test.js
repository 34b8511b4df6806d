// @vitest-environment node
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { kinds } from "../../scripts/kinds.mjs";
import { send } from "../../scripts/server/http.mjs";
import { startServer } from "../../scripts/server/server.mjs";
import { accordion, item, menu, submenu, triggerItem } from "../browser/support/markup.js";
import { firefox, webkit } from "./drivers.js";

const KEYS = { Tab: "\uE004", Enter: "\uE007", Escape: "\uE00C", Space: "\uE00D", Right: "\uE014", Down: "\uE015" };
const LOG = `<script>window.log = []; window.errors = [];
  addEventListener("error", (event) => /ResizeObserver/.test(event.message) || errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
  addEventListener("partwise:error", (event) => errors.push(event.detail.message));
  addEventListener("menu:select", (event) => log.push(event.detail.value));</script>`;
const HEAD = `${LOG}<link rel="stylesheet" href="/dist/partwise.css"><script type="module" src="/dist/partwise.js"></script>`;

describe.each([
  ["Firefox", firefox],
  ["WebKit", webkit],
])("%s", (_, launch) => {
  let browser;
  let server;
  let html;
  let visits = 0;

  const evaluate = async (action, ...args) =>
    JSON.parse(
      await browser.run(
        `Promise.resolve((${action})(...${JSON.stringify(args)})).then((value) => JSON.stringify(value ?? null))`,
      ),
    );
  const poll = (action, ...args) => expect.poll(() => evaluate(action, ...args), { timeout: 15_000 });
  const focused = () =>
    poll(() => (document.activeElement.querySelector("[data-highlighted]") ?? document.activeElement).textContent);

  async function visit(page) {
    html = page;
    await browser.goto(`${server.url}/page?${visits++}`);
    await poll(() => globalThis[Symbol.for("partwise")]?.busy()).toBe(false);
  }

  const show = (body) => visit(`<!doctype html><html lang="en"><title>Test</title>${HEAD}<body>${body}</body></html>`);

  function press(...keys) {
    const actions = keys.flatMap((key) => ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key })));
    return browser.act([{ type: "key", id: "keyboard", actions }]);
  }

  /** The middle of an element, once it is at rest and on top there. */
  async function pointOn(selector) {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const element = document.querySelector(selector);
    const box = element.getBoundingClientRect();
    const point = { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
    return !document.getAnimations().length && element.contains(document.elementFromPoint(point.x, point.y)) && point;
  }

  async function click(selector) {
    await poll(pointOn, selector).toBeTruthy();
    const actions = [
      { type: "pointerMove", ...(await evaluate(pointOn, selector)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await browser.act([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  }

  beforeAll(async () => {
    const intercept = (_, response, url) => url.pathname === "/page" && !send(response, html);
    [server, browser] = await Promise.all([startServer({ intercept }), launch()]);
  }, 120_000);

  afterAll(async () => {
    server?.close();
    await browser?.close();
  }, 60_000);

  test("a menu and its submenu work by keyboard", async () => {
    await show(menu({ items: item("Copy") + triggerItem("More") }) + submenu("More", item("Deep")));
    await evaluate(() => document.querySelector("button").focus());
    await press("Enter", "Down", "Right");
    await focused().toBe("Deep");
    await press("Escape");
    await focused().toBe("More");
    await press("c", "Enter");
    await focused().toBe("Open");
    await poll(() => window.log).toEqual(["copy"]);
  });

  test("a menu shows in the top layer, over a clipping box in a modal dialog", async () => {
    await show(`<dialog><div style="overflow: hidden; height: 40px; transform: scale(1)">${menu()}</div></dialog>`);
    await evaluate(() => document.querySelector("dialog").showModal());
    await click("button");
    await click("[data-value=print]");
    await poll(() => [window.log, document.querySelector("dialog").open]).toEqual([["print"], true]);
  });

  test("an accordion works by pointer and keyboard", async () => {
    await show(accordion());
    await click("[data-value=One] button");
    await press("Down", "Space");
    await poll(() => [...document.querySelectorAll("[aria-expanded=true]")].map((each) => each.textContent)).toEqual([
      "Two",
    ]);
  });

  test("a form posts what its fields show", async () => {
    await show(`<form action="/echo" method="post">
      <label class="checkbox checkbox-js"><input type="checkbox" name="terms"> I agree to all of it</label>
      <fieldset class="radio-group radio-group-js"><legend>Size</legend>
        <label id="s"><input type="radio" name="size" value="s"> Small</label><label><input type="radio" name="size" value="m"> Medium</label>
      </fieldset>
      ${menu({ items: '<button data-part="item" name="go" value="now">Send</button>' })}</form>`);
    await click(".checkbox");
    await click("#s");
    await press("Down");
    await poll(() => document.querySelector("[data-part=item][data-state=checked]")?.textContent).toBe(" Medium");
    await click("[data-part=trigger]");
    await click("[name=go]");
    await poll(() => document.querySelector("#posted")?.textContent).toBe("terms=on\nsize=m\ngo=now");
  });

  test("a click waits for a yes", async () => {
    await show(`<button class="confirm-js" data-message="Sure?" onclick="log.push('done')">Do</button>`);
    await evaluate(() =>
      window.Partwise.get(document.querySelector("button")).then(() => document.querySelector("button").click()),
    );
    await poll(() => [document.querySelector("dialog:modal h2")?.textContent, window.log]).toEqual(["Sure?", []]);
    await evaluate(() => document.querySelector("[data-part=confirm-trigger]").click() ?? null);
    await poll(() => [!!document.querySelector("dialog"), window.log, window.errors]).toEqual([false, ["done"], []]);
  });

  test.each(kinds)("the $name demo starts without an error", async ({ name }) => {
    await visit(readFileSync(`html-demos/${name}.html`, "utf8").replace("<title>", `${LOG}<title>`));
    await evaluate(
      (name) =>
        Promise.all(
          [...document.querySelectorAll(`.${name}-js`)].map((host) => window.Partwise.get(host, name).then(() => {})),
        ),
      name,
    );
    await poll(
      // A confirm host writes nothing on itself. `get` would have failed if it had not started.
      (name) => [
        name === "confirm" || !!document.querySelector(`.${name}-js[data-scope], .${name}-js [data-scope]`),
        window.errors,
      ],
      name,
    ).toEqual([true, []]);
  });
});
