import { readDemo } from "../../scripts/examples.mjs";
import { frame, repeat, startPartwise } from "../lab.mjs";

/** By kind, what a visitor clicks, if hovering is not enough, and what must then be in sight in the host. */
const KINDS = {
  tooltip: [undefined, "[role=tooltip]"],
  menu: ["[data-part=trigger]", "[role=menu]"],
  accordion: ["[data-value=returns] button", "[data-value=returns] [role=region]"],
  switch: ["input", "[data-part=control][data-state=checked]"],
  "radio-group": ["label >> text=Medium", "label[data-state=checked] >> text=Medium"],
  select: ["[data-part=trigger]", "[role=listbox]"],
  "date-picker": ["[data-part=trigger]", "table[data-view=day]"],
  tabs: ["[role=tab] >> nth=1", "[role=tab]:nth-child(2)[aria-selected=true]"],
  dialog: ["[data-part=trigger]", "[role=dialog]"],
  combobox: ["[data-part=input]", "[role=listbox]"],
};
const samples = Object.keys(KINDS).map((name) => readDemo(name).examples[0].source);

const firstIdOf = (kind) =>
  readDemo(kind).examples[0].source.match(new RegExp(`id="([^"]+)" class="[^"]*${kind}-js`))[1];

const contender = (count, throttle) => ({
  head: '<link rel="stylesheet" href="/dist/partwise.css">',
  // The demos' first examples in turn, each with ids of its own.
  body: repeat(count, (index) => samples[index % samples.length].replace(/\b(id|for|commandfor)="/g, `$&n${index}-`)),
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
    for (const [kind, [control, result]] of Object.entries(KINDS)) {
      const host = page.locator(`[id$="-${firstIdOf(kind)}"].${kind}-js`).last();
      await host.scrollIntoViewIfNeeded();
      // The scroll event would close a tooltip.
      await frame(page);
      await (control ? host.locator(control).click() : host.hover());
      await host.locator(result).waitFor();
      await page.keyboard.press("Escape");
    }
  },
});

export default [
  {
    name: "Start a mixed page of 500 components",
    contenders: { "Full speed": contender(500), "CPU slowed 4x": contender(500, 4) },
  },
  { name: "Start a mixed page of 5,000 components", rounds: 3, contenders: { "Full speed": contender(5000) } },
];
