import { expect } from "@playwright/test";
import { readDemo } from "../../scripts/examples.mjs";
import { frame, repeat, startPartwise } from "../lab.mjs";

const KINDS = [
  "menu",
  "accordion",
  "switch",
  "radio-group",
  "select",
  "date-picker",
  "tabs",
  "dialog",
  "tooltip",
  "combobox",
];
const samples = KINDS.map((name) => readDemo(name).examples[0].source);

/** The demos' first examples in turn, each with ids of its own. */
const body = repeat(500, (index) =>
  samples[index % samples.length].replace(/\b(id|for|commandfor)="/g, `$&n${index}-`),
);

const contender = (throttle) => ({
  head: '<link rel="stylesheet" href="/dist/partwise.css">',
  body,
  throttle,
  async work(page) {
    // The browser reports no task under 50 ms, so this reads a trace.
    const browser = page.context().browser();
    await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "__metadata"] });
    await startPartwise(page);
    await frame(page);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const threads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
    const isOnMain = (event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
    const tasks = traceEvents.filter((event) => event.name === "RunTask" && isOnMain(event));
    return { figures: { longestTaskMs: Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000 } };
  },
  async check(page) {
    await page.locator(".menu-js [data-part=trigger]").last().click();
    await expect(page.getByRole("menu")).toBeVisible();
  },
});

export default [
  {
    name: "Start a mixed page of 500 components",
    contenders: { "Full speed": contender(), "CPU slowed 4x": contender(4) },
  },
];
