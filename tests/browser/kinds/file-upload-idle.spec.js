import { mkdirSync, writeFileSync } from "node:fs";
import { expect, mounted, posted, record, test } from "../support/fixtures.js";
import { expectIdleTwins, showWithLateCode } from "../support/idle-twin.js";
import { button } from "../support/markup.js";
import { file, names, upload } from "../support/uploads.js";

test.use({ cold: true });

const EVENTS = ["input", "change", "file-upload:file-accept", "file-upload:file-reject"];

/** Drops a file from the disk, as the operating system does. */
async function dropOn(page, target) {
  const path = test.info().outputPath("note.txt");
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(path, "Hello");
  const { x, y } = await target.boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: x + 2, y: y + 2, data });
  }
  await session.detach();
}

test("an idle upload matches a running one", ({ page, show }) => {
  const host = (id, attributes, inner) => `<div id="${id}" class="file-upload-js" ${attributes}>${inner}</div>`;
  return expectIdleTwins(page, show, [
    host("a", "", '<input type="file" name="a" aria-label="A" aria-describedby="b" multiple required>'),
    host(
      "b",
      'data-name="b" data-accept=".pdf" data-max-files="2" data-required',
      '<label>B <input type="file"></label>',
    ),
    host("c", 'data-allow-drop="false" data-no-list lang="de"', '<label>C</label><input type="file" name="c">'),
    host("d", "data-directory data-disabled", '<input type="file" name="d">'),
    `<fieldset disabled><label for="own">E</label>${host("e", "", '<input id="own" type="file" name="e">')}</fieldset>`,
  ]);
});

test("a file that is dropped before the code comes is kept, and a submit waits for it", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, upload());
  await dropOn(page, page.locator("[data-part=dropzone]"));
  await button(page, "Send").click();
  await release();
  await expect(page.locator("#posted")).toHaveText("docs=note.txt");
});

test("a file that misses an idle upload does not open in the tab", async ({ page, show }) => {
  await show(upload());
  await page.evaluate(() => addEventListener("drop", (event) => window.log.push(event.defaultPrevented)));
  await dropOn(page, button(page, "Send"));
  await expect.poll(() => page.evaluate(() => window.log)).toEqual([true]);
});

test("a file that is pasted before the code comes is kept", async ({ page, show }) => {
  const release = await showWithLateCode(page, show, upload());
  await page.locator("[data-part=trigger]").focus();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(["x"], "pasted.txt"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await release();
  await expect.poll(() => posted(page)).toEqual(["docs=pasted.txt"]);
});

test("files that are put into an idle input are checked and announced as usual", async ({ page, show }) => {
  async function outcome(attributes, prepare) {
    const release = await showWithLateCode(page, show, upload(`data-max-file-size="50" ${attributes}`));
    const events = await record(page, ...EVENTS);
    await prepare?.(release);
    await page.locator("input").setInputFiles([file("small.txt"), file("large.txt", 99)]);
    await release();
    await expect(names(page)).toHaveCount(2);
    await mounted(page);
    return [await posted(page), (await events()).map(([type]) => type).sort()];
  }
  async function loadCode(release) {
    await release();
    await page.evaluate(() => globalThis[Symbol.for("partwise")].load(document.getElementById("host")));
  }
  const running = await outcome("data-eager");
  expect(running).toEqual([["docs=small.txt"], EVENTS.toSorted()]);
  expect(await outcome("")).toEqual(running);
  expect(await outcome("", loadCode)).toEqual(running);
});

test("an idle upload that is required stops a submit, and says why", async ({ page, show }) => {
  await show(upload("data-required"));
  await button(page, "Send").click();
  await expect(page.locator("[data-part=trigger]")).toBeFocused();
  await expect(page.getByRole("alert")).not.toBeEmpty();
});

test("a file that starts an upload and lands beside its zone does not open in the tab", async ({ page, show }) => {
  await show(upload().replace("<input", "<label>Documents</label><input"), { theme: true });
  await page.evaluate(() => globalThis[Symbol.for("partwise")].load(document.getElementById("host")));
  await page.evaluate(() => addEventListener("drop", (event) => window.log.push(event.defaultPrevented)));
  await dropOn(page, page.locator("label"));
  await expect.poll(() => page.evaluate(() => window.log)).toEqual([true]);
});
