/** A visitor cannot tell an idle host from a running one. Every example of each kind with an idle state is tried. */
import { readDeclarations } from "../../../scripts/declarations.mjs";
import { readDemo } from "../../../scripts/examples.mjs";
import { axeViolations, expect, frames, mounted, test } from "../support/fixtures.js";
import { hasRun, holdCode, plainName, withLateCode } from "../support/loading.js";
import { idFaults, open, subjects, wakeAll } from "./subject.js";

test.use({ cold: true });

/** These say which element has the focus or is referred to, by numbers that differ between two loads. */
const UNCOMPARED = /^(labelledby|describedby|controls|activedescendant|url)$/;

const STATE_CHANGE =
  /((open|value|checked|pressed|page|step|edit|visibility|selection|expanded)-change|draw-end|resize-end)$/;

/** Such a host is never idle, and what it shows at a given moment depends on the network. */
const FETCHES_AT_LOAD = /tree-view-js"[^>]* data-src=/;

const NAMED_BY_MACHINE = "[id$=':control']:not([data-scope=tags-input]),[data-part$=preview][id]";

/** Chromium's own accessibility tree, one line for each node that says something. */
async function accessibilityTree(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function linesOf({ ignored, role, name, value, description, properties = [], childIds }, indent, depth) {
    const states = properties.filter((each) => !UNCOMPARED.test(each.name) && each.value.value !== undefined);
    // A running list adds a live region, which is empty while it is closed.
    const isEmptyStatus = role.value === "status" && !childIds.length;
    const isMute =
      ignored || isEmptyStatus || role.value === "InlineTextBox" || (role.value === "generic" && !states.length);
    const words = [role.value, name?.value, value?.value, description?.value];
    // An id brings a plain element into the tree. If an input gets a new parent as it gets the focus, Orca may skip its name.
    if (/^(textbox|combobox|spinbutton)$/.test(role.value)) words.push(`depth=${depth}`);
    const line = [...words, ...states.map((each) => `${each.name}=${each.value.value}`)].join("|");
    const inner = childIds
      .filter((id) => byId.has(id))
      .flatMap((id) => linesOf(byId.get(id), isMute ? indent : `${indent} `, ignored ? depth : depth + 1));
    return isMute ? inner : [indent + line, ...inner];
  }
  return linesOf(nodes[0], "", 0);
}

/** What a form posts, the Tab key reaches, and Enter takes for a submit button. */
const controls = (page) =>
  page.evaluate(() => ({
    posted: `${new URLSearchParams(new FormData(document.forms[0]))}`,
    isValid: document.forms[0].matches(":valid"),
    stops: [...document.querySelectorAll("main *")]
      .filter((each) => each.tabIndex >= 0 && !each.disabled && each.checkVisibility())
      .map((each) => `${each.localName} ${each.textContent.trim().slice(0, 20)}`),
    submits: [...document.querySelectorAll("button")].filter(({ type }) => type === "submit").length,
  }));

/** Chromium smooths a curve a little differently when it repaints only a part of it, so all is painted anew first. */
async function looks(page) {
  for (const background of ["gray", ""]) {
    await page.evaluate(
      (background) => document.documentElement.style.setProperty("background", background),
      background,
    );
    await frames(page);
  }
  return (await page.screenshot({ fullPage: true, animations: "disabled" })).toString("base64");
}

/** An announcement comes a moment after the change, at a time that differs between two loads. */
const NO_NEWS = "<style>[data-live-announcer] { display: none }</style>";

/** Its buttons have no type, as is common in a template. */
const inForm = (html, attributes = "") =>
  `${NO_NEWS}<main ${attributes}><h1>Idle</h1><form>${html.replace(/<\/?form\b[^>]*>| type="button"/g, "")}</form></main>`;

/** The control that a visitor goes for: the first that would change something. */
const TARGET =
  ":is([role=tab][aria-selected=false],[data-part$=trigger],[data-part=item],[data-part=root]:is(label,button)):not(:disabled)";
/** For a kind that has none of those. */
const OTHER_TARGET = ":is([data-part=control],[data-part=preview],[data-part=input],[role=treeitem])";
const shown = (page, selector) => page.locator(`main ${selector}`).filter({ visible: true }).first();

async function centreOf(page) {
  const target = shown(page, (await shown(page, TARGET).count()) ? TARGET : OTHER_TARGET);
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function press(page, ...keys) {
  for (const key of ["Tab", ...keys]) await page.keyboard.press(key);
}

const GESTURES = {
  async click(page) {
    const { x, y } = await centreOf(page);
    await page.mouse.click(x, y);
  },
  async tap(page) {
    const session = await page.context().newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [await centreOf(page)] });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await frames(page);
    await session.detach();
  },
  Space: (page) => press(page, "Space"),
  arrow: (page) => press(page, "ArrowDown"),
};

/** Further gestures, for the kinds whose `data-try` has a step of that name. */
const OWN_GESTURES = {
  type: (page) => press(page, "4", "2", "Enter"),
  async drag(page) {
    const { x, y } = await centreOf(page);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 40, y + 10, { steps: 4 });
    await page.mouse.up();
  },
};

/** The kinds that are dragged, although their `data-try` uses the keyboard. */
const DRAGGED = /slider|splitter/;

/** The first example gets every gesture. The others take turns. */
const gesturesOf = ({ name, steps = "" }, example) => [
  ...Object.entries(GESTURES).filter((_, index, all) => !example || index === (example - 1) % all.length),
  ...Object.entries(OWN_GESTURES).filter(
    ([way]) => new RegExp(`(^|;)\\s*${way} `).test(steps) || (way === "drag" && DRAGGED.test(name)),
  ),
];

/** Waits until the page has stopped changing. */
async function settled(page) {
  const state = async () => ({
    events: await page.evaluate(() => window.log),
    tree: await accessibilityTree(page),
    posted: (await controls(page)).posted,
  });
  await mounted(page);
  // A modal's opener turns inert after a moment, or at the next key.
  if (await page.locator("[data-partwise-inert]").count()) await page.keyboard.press("Shift");
  for (let last = await state(); ; ) {
    await page.waitForFunction(() => !document.getAnimations().some(({ playState }) => playState === "running"));
    await page.waitForTimeout(100);
    await frames(page);
    const next = await state();
    if (JSON.stringify(next) === JSON.stringify(last)) return next;
    last = next;
  }
}

for (const { name, commands, events, codeFirst } of (await readDeclarations()).filter(({ hasIdle }) => hasIdle)) {
  const subject = subjects.find((each) => each.name === name);
  const examples = readDemo(name).examples.filter(({ source }) => !FETCHES_AT_LOAD.test(source));
  const changes = events.map((event) => event.name).filter((type) => STATE_CHANGE.test(type));

  test(`${name} is idle: its page runs no Zag, and all its commands are listed`, async ({ page, show }) => {
    await page.mouse.move(0, 0);
    await page.coverage.startJSCoverage();
    await show(`<main><h1>Idle</h1>${subject.example}</main>`, { theme: true });
    const ran = (await page.coverage.stopJSCoverage()).map(({ url }) => plainName(url));
    expect(ran).toContain("host.js");
    // A kind that must answer at once runs its code ahead. It still has no machine, which would give it an id.
    if (codeFirst === "run") await expect(page.locator(NAMED_BY_MACHINE)).toHaveCount(0);
    else expect(ran).not.toContain("runtime.js");
    expect(await idFaults(page)).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
    const members = await page.evaluate(
      async (name) => Object.keys(await window.Partwise.get(document.querySelector(`.${name}-js`), name)),
      name,
    );
    expect(members.filter((member) => !/^get.+Props$/.test(member) && !commands.includes(member))).toEqual([]);
  });

  test(`${name} is idle: its examples read, look and post as they do running`, async ({ page, show }) => {
    const state = async () => ({ tree: await accessibilityTree(page), ...(await controls(page)) });
    const html = examples.map(({ source }) => source).join("<hr>");
    await page.mouse.move(0, 0);
    for (const options of [{ theme: true }, { theme: false }, { theme: true, dir: "rtl", lang: "de" }]) {
      await show(inForm(html), options);
      await settled(page);
      const [idle, picture] = [await state(), await looks(page)];
      await wakeAll(page);
      await settled(page);
      expect(idle, JSON.stringify(options)).toEqual(await state());
      expect(picture === (await looks(page)), `the same pixels with ${JSON.stringify(options)}`).toBe(true);
    }
  });

  test(`${name} is idle: once it runs, nothing is left of that`, async ({ page, show }) => {
    const attributes = async (eager) => {
      await page.mouse.move(0, 0);
      await show(`<main ${eager}>${subject.example}</main>`, { theme: true });
      await wakeAll(page);
      if (subject.openSteps) await open(page, subject);
      return page.locator("main [data-part]").evaluateAll((parts) =>
        parts.map((part) =>
          [...part.attributes]
            .filter(({ name }) => !/^(style|data-partwise-was)$/.test(name))
            .map(({ name, value }) => `${name}=${value}`)
            .sort(),
        ),
      );
    };
    expect(await attributes("")).toEqual(await attributes("data-eager"));
  });

  for (const [index, { id, source }] of examples.entries()) {
    test(`${name} is idle: in the example "${id}", a first gesture that beats the code does the same`, async ({
      page,
      show,
    }) => {
      // A hint's delay would only make the test wait.
      const html = source.replaceAll(`${name}-js"`, `$& ${/tooltip|hover/.test(name) ? 'data-open-delay="0"' : ""}`);
      async function outcome(gesture, eager) {
        await page.mouse.move(0, 0);
        await show(inForm(html, eager), { theme: true });
        await page.evaluate((types) => {
          for (const type of types) document.addEventListener(type, () => window.log.push(type));
          addEventListener("click", (event) => event.target.closest("a") && event.preventDefault());
          addEventListener("submit", (event) => event.preventDefault());
        }, changes);
        const runsAnyway = !eager && codeFirst !== "run" && (await hasRun(page, name));
        if (runsAnyway || !(await shown(page, `:is(${TARGET},${OTHER_TARGET})`).count())) return;
        const release = await holdCode(page);
        await gesture(page);
        await release();
        return settled(page);
      }
      withLateCode();
      for (const [way, gesture] of gesturesOf(subject, index)) {
        const idle = await outcome(gesture, "");
        // This example runs from the start, or has nothing to press.
        if (!idle) break;
        expect.soft(idle, way).toEqual(await outcome(gesture, "data-eager"));
      }
    });
  }
}
