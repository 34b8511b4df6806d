/** A field that changes its size as it is left moves the button that the visitor is pressing. */
import { countSubmits, part } from "../support/entry.js";
import { expect, frames, test } from "../support/fixtures.js";

const PAGE = `<form><div class="editable editable-js"><textarea name="note" rows="5" aria-label="Note">Old</textarea></div>
  <p><button id="send">Send</button></p></form>`;

async function pressSend(page) {
  await part(page, "preview").click();
  await page.getByRole("textbox").fill("New");
  const before = await page.locator("#send").boundingBox();
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await expect.poll(async () => (await page.locator("#send").boundingBox()).y).toBeLessThan(before.y - before.height);
  return [x, y];
}

test("the click still reaches the button", async ({ page, show }) => {
  await show(PAGE, { theme: true });
  const submits = await countSubmits(page);
  await pressSend(page);
  await page.mouse.up();
  await expect.poll(submits).toBe(1);
});

test("dragging away still calls the click off", async ({ page, show }) => {
  await show(PAGE, { theme: true });
  const submits = await countSubmits(page);
  const [x, y] = await pressSend(page);
  await page.mouse.move(x + 200, y + 100, { steps: 4 });
  await page.mouse.up();
  await frames(page);
  expect(await submits()).toBe(0);
});
