/** What the tests of typed and dragged fields share. */
import { expect, posted } from "./fixtures.js";

/** A form with one host, whose id is `field`. */
export const fieldForm = (kind, inner, attributes = "") =>
  `<form><div id="field" class="${kind} ${kind}-js" ${attributes}>${inner}</div><button id="send">Send</button></form>`;

export const part = (page, name) => page.locator(`[data-part=${name}]`);

export const expectPosted = (page, ...entries) => expect.poll(() => posted(page)).toEqual(entries);

/** Counts the submits that the browser lets through. Returns a function that gives the count. */
export async function countSubmits(page) {
  await page.evaluate(() => {
    window.submits = 0;
    document.addEventListener("submit", (event) => {
      event.preventDefault();
      window.submits++;
    });
  });
  return () => page.evaluate(() => window.submits);
}

/** Replaces an input's text key by key. */
export async function retype(input, text) {
  await input.press("Control+a");
  await input.press("Delete");
  await input.pressSequentially(text);
}

export const setOption = (page, name, value) =>
  page.locator("#field").evaluate((host, [name, value]) => host.setAttribute(name, value), [name, value]);

export const resetForm = (page) => page.evaluate(() => document.forms[0].reset());

/** Pastes text into the element that has the focus. */
export async function paste(page, text, html) {
  await page.evaluate(
    ([text, html]) => {
      const copy = (event) => {
        event.clipboardData.setData("text/plain", text);
        if (html) event.clipboardData.setData("text/html", html);
        event.preventDefault();
      };
      document.addEventListener("copy", copy, { once: true });
    },
    [text, html],
  );
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
}

/** Enters text as an input method does: first a draft, and then the text that replaces it. */
export async function compose(page, draft, text = draft) {
  const browser = await page.context().newCDPSession(page);
  await browser.send("Input.imeSetComposition", {
    text: draft,
    selectionStart: draft.length,
    selectionEnd: draft.length,
  });
  await browser.send("Input.insertText", { text });
  await browser.detach();
}

/** Writes to an input as a form filler does, and gives what the form would post in the filler's next statement. */
export const fillAndRead = (input, text) =>
  input.evaluate((input, text) => {
    input.value = text;
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    return [...new FormData(document.forms[0])].map((entry) => entry.join("="));
  }, text);

/** Presses at one point of an element and lets go at another. Points are fractions of its size. */
export async function dragAcross(page, target, from, to, beforeRelease) {
  const box = await target.boundingBox();
  const at = ([x, y]) => [box.x + box.width * x, box.y + box.height * y];
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 4 });
  await beforeRelease?.();
  await page.mouse.up();
}

export const typesOf = async (log) => (await log()).map(([type]) => type);
