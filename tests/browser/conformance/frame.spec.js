/** A page may run the components of a frame, whose nodes and globals are not its own. */
import { documentOf, expect, mounted, posted, test } from "../support/fixtures.js";
import { expectToWork, outline, subjects } from "./subject.js";

/** Stands in for the page in the suite's helpers: it finds elements in the frame, and waits for the outer loader. */
const pageOver = (page, frame) => ({
  keyboard: page.keyboard,
  mouse: page.mouse,
  locator: (selector) => frame.locator(selector),
  evaluate: (action, argument) => frame.evaluate(action, argument),
  waitForFunction: (action) => page.waitForFunction(action),
});

async function use(page, subject) {
  await mounted(page);
  await page.evaluate(
    (name) => window.top.Partwise.get(document.querySelector(`.${name}-js`)).then(() => {}),
    subject.name,
  );
  await mounted(page);
  const atStart = await outline(page);
  await expectToWork(page, subject);
  return [atStart, subject.isField && (await posted(page))];
}

for (const subject of subjects) {
  test(`${subject.name} works in a frame as it does in the page`, async ({ page, show, server }) => {
    const body = `<main>${subject.example}</main>`;
    await show(body, { theme: true });
    const expected = await use(page, subject);

    server.routes.set("/frame", documentOf(body, { theme: true, script: false }));
    await show('<iframe src="/frame" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>');
    const frame = page.frames()[1];
    await frame.evaluate(() => {
      window[Symbol.for("partwise")] = window.top[Symbol.for("partwise")];
      window.top.Partwise.start(document);
    });
    expect(await use(pageOver(page, frame), subject)).toEqual(expected);
  });
}

test("a modal in a frame blocks the frame, and not the page around it", async ({ page, show }) => {
  const dialog =
    "<p>Text</p><div class=dialog-js><button data-part=trigger>Edit</button><div data-part=content><h2>Details</h2></div></div>";
  await show(`<p>Page</p><iframe srcdoc="${dialog}"></iframe>`);
  await page.evaluate(() => window.Partwise.start(document.querySelector("iframe").contentDocument));
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Edit" }).click();
  await expect(frame.getByText("Text")).toHaveAttribute("inert");
  await expect(page.locator("[inert]")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(frame.getByRole("button", { name: "Edit" })).toBeFocused();
});
