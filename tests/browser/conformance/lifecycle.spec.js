import { send } from "../../../scripts/server/http.mjs";
import { axeViolations, expect, frames, mounted, STRICT_POLICY, test } from "../support/fixtures.js";
import { leakCounter, pageLocks } from "../support/leaks.js";
import { countMutations, MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import {
  expectToWork,
  idFaults,
  leave,
  open,
  openContent,
  outline,
  perform,
  startedOf,
  subjects,
  wakeAll,
} from "./subject.js";

const fill = (page, html) =>
  page.evaluate((html) => {
    document.querySelector("main").innerHTML = html;
  }, html);

const focusedPart = (page) =>
  page.evaluate(() => `${document.activeElement.localName} ${document.activeElement.dataset.part}`);

/** Names that many kinds use. Around a host, they are none of its business. */
const OUTER_PARTS = ["item", "item-group", "list", "control", "content", "positioner", "root"];

for (const subject of subjects) {
  const { name, html, example, openSteps } = subject;

  test.describe(`${name} conforms`, () => {
    test("under a strict policy, with no axe violation", async ({ page, server, demo }) => {
      const headers = { "content-security-policy": STRICT_POLICY };
      server.routes.set(`/${name}.html`, (_, response) => send(response, html, { headers }));
      await demo(name);
      await wakeAll(page);
      expect(await idFaults(page)).toEqual([]);
      expect(await axeViolations(page)).toEqual([]);
      if (openSteps) {
        await open(page, subject);
        expect(await axeViolations(page)).toEqual([]);
        await page.keyboard.press("Escape");
        await expect(openContent(page, name)).toHaveCount(0);
      }
      await expectToWork(page, subject);
      expect(await page.evaluate(() => window.violations)).toEqual([]);
    });

    test("when it is inserted late, moved, or restored from a snapshot", async ({ page, show }) => {
      await show("<main></main>", { theme: true });
      await fill(page, example);
      await wakeAll(page);
      await expect(startedOf(page, name)).toBeAttached();
      const fresh = await outline(page);
      for (let round = 0; round < 2; round++) {
        if (openSteps) await open(page, subject);
        await fill(page, await page.locator("main").innerHTML());
        await leave(page);
        await wakeAll(page);
        await expect.poll(() => outline(page)).toEqual(fresh);
      }
      await page.evaluate(() => document.querySelector("main").append(document.querySelector("section")));
      await mounted(page);
      expect(await idFaults(page)).toEqual([]);
      await expectToWork(page, subject);
    });

    test("inside other parts, and as one of many", async ({ page, show }) => {
      await show(`<main>${example}</main><aside hidden></aside>`, { theme: true });
      await wakeAll(page);
      const alone = await outline(page);
      await fill(page, "");
      const others = [1, 2, 3].map((copy) => example.replace(/\b(id|for|commandfor|name)="/g, `$&other${copy}-`));
      await page
        .locator("aside")
        .evaluate((aside, html) => aside.insertAdjacentHTML("beforeend", html), others.join(""));
      await mounted(page);
      const wrap = (html, part) => `<div data-part="${part}">${html}</div>`;
      await fill(page, OUTER_PARTS.reduce(wrap, example));
      await mounted(page);
      await expectToWork(page, subject);
      // Some kinds keep their state in the URL.
      await page.evaluate(() => history.replaceState(null, "", location.pathname));
      await fill(page, OUTER_PARTS.reduce(wrap, example));
      await leave(page);
      await wakeAll(page);
      await expect.poll(async () => (await outline(page)).slice(OUTER_PARTS.length)).toEqual(alone);
    });

    test("when it is morphed back to the server's HTML", async ({ page, show }) => {
      await show(`<main>${example}</main>`, { theme: true, head: MORPH_SCRIPTS });
      await wakeAll(page);
      const fresh = await outline(page);
      for (const [library, morph] of Object.entries(MORPHS)) {
        await page.evaluate(morph, example);
        await expect.poll(() => outline(page), library).toEqual(fresh);
        await mounted(page);
        expect(await countMutations(page), `${library} loops`).toBe(0);
      }
      if (openSteps) {
        await open(page, subject);
        const focused = await focusedPart(page);
        const box = await openContent(page, name).evaluate((each) => [each.offsetWidth, each.offsetHeight]);
        for (const [library, morph] of Object.entries(MORPHS)) {
          await page.evaluate(morph, example);
          await frames(page);
          await expect(openContent(page, name), library).toBeInViewport();
          expect(await openContent(page, name).evaluate((each) => [each.offsetWidth, each.offsetHeight])).toEqual(box);
          expect(await focusedPart(page), library).toBe(focused);
        }
        await page.keyboard.press("Escape");
        await expect(openContent(page, name)).toHaveCount(0);
      }
      expect(await idFaults(page)).toEqual([]);
      await expectToWork(page, subject);
    });

    test("when it is removed, and leaves nothing behind", async ({ page, show }) => {
      await show("<main></main>");
      const count = await leakCounter(page);
      // Element handles would keep the elements alive, so these rounds use none.
      const rounds = async () => {
        await page.evaluate(
          async ([example, name]) => {
            const main = document.querySelector("main");
            for (let round = 0; round < 6; round++) {
              main.innerHTML = example;
              const api = await window.Partwise.get(main.querySelector(`.${name}-js`), name);
              if (round % 2) api.setOpen?.(true);
              for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
            }
            main.replaceChildren();
          },
          [example, name],
        );
        await mounted(page);
      };
      await rounds();
      const baseline = await count();
      await rounds();
      await expect
        .poll(async () => Object.entries(await count()).filter(([key, value]) => value > baseline[key]))
        .toEqual([]);
      await fill(page, example);
      await mounted(page);
      await perform(page, openSteps);
      await fill(page, "");
      await expect.poll(() => pageLocks(page)).toEqual([]);
    });
  });
}
