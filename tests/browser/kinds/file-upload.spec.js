import { readFileSync } from "node:fs";
import { expect, expectReport, posted, record, test } from "../support/fixtures.js";
import { button, jsonScript, press } from "../support/markup.js";
import { file, names, pick, problem, row, upload } from "../support/uploads.js";

const expectPosted = (page, ...values) => expect.poll(() => posted(page)).toEqual(values.map((each) => `docs=${each}`));

test("posts exactly the valid files of several rounds, and says why it refused the others", async ({ page, show }) => {
  await show(upload('data-max-files="3" data-max-file-size="1 kB" data-min-file-size="2"', 'accept=".txt"'), {
    lang: "de",
  });
  await pick(page, "a.txt", "b.exe", file("big.txt", 1001), file("tiny.txt", 1));
  await pick(page, "a.txt", "c.txt", "d.txt", "e.txt");
  await expect(page.getByRole("alert")).toHaveText([
    /Dateityp/,
    /größer als 1 kB/,
    /kleiner als 2/,
    /bereits/,
    /Obergrenze ist 3/,
  ]);
  await button(page, "c.txt entfernen").press("Enter");
  await expect(button(page, "d.txt entfernen")).toBeFocused();
  await expect(page.getByRole("status")).toHaveText("Entfernt: c.txt");
  await pick(page, "c.txt");
  await expectPosted(page, "a.txt", "d.txt", "c.txt");
  await button(page, "Send").click();
  await expect(page.locator("#posted")).toHaveText("docs=a.txt docs=d.txt docs=c.txt");
});

test("takes dropped and pasted files, with a preview and a link", async ({ page, show }) => {
  await show(upload());
  await page.locator("[data-part=dropzone]").evaluate(async (zone) => {
    const canvas = new OffscreenCanvas(4, 4);
    canvas.getContext("2d").fillRect(0, 0, 4, 4);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([await canvas.convertToBlob()], "black.png", { type: "image/png" }));
    for (const type of ["dragover", "drop"])
      zone.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
  });
  const alpha = () =>
    page.locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(9, 9, 1, 1).data[3]);
  await expect.poll(alpha).toBe(255);
  await expect(page.locator("[data-dragging]")).toHaveCount(0);
  const paste = (name) =>
    page.evaluate((name) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File(["hello"], name));
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, name);
  await button(page, "Send").focus();
  await paste("elsewhere.txt");
  await button(page, "Documents Choose files").focus();
  await paste("<b>note.txt");
  await expectPosted(page, "black.png", "<b>note.txt");
  await expect(row(page, "note")).toContainText("5 bytes");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "<b>note.txt" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toBe("hello");
});

test("a lone file is replaced by a valid one only, and a script can clear it", async ({ page, show }) => {
  await show(upload("", 'accept=".txt" required'), { script: false });
  await page.locator("input").setInputFiles(file("early.txt"));
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await expect(names(page)).toHaveText(["early.txt"]);
  await pick(page, "bad.exe");
  await expect(names(page)).toHaveText(["early.txt", "bad.exe"]);
  await pick(page, "new.txt");
  await expect(names(page)).toHaveText(["new.txt"]);
  await page.locator("input").evaluate((input) => Object.assign(input, { value: "" }));
  await expect(names(page)).toHaveCount(0);
  await button(page, "Send").click();
  await expect(page.locator("[data-part=trigger]")).toBeFocused();
  await expect(page.getByRole("alert")).toHaveText(await problem(page));
});

test("gives each handler only its own new files, with a loading state for each", async ({ page, show }) => {
  await show(upload("", 'multiple accept=".txt"'));
  await page.evaluate(() => {
    const note = (who, items) => window.log.push([who, ...items.map(({ file }) => file.name)].join(" "));
    const answers = { "a.txt": { id: 7 }, "b.txt": { errorMessage: "Infected" }, "c.txt": { description: "Checked" } };
    window.finish = [];
    window.Partwise.configure("host", {
      async fileHandler(items) {
        note("valid", items);
        await new Promise((resolve) => window.finish.push(resolve));
        if (items[0].file.name === "d.txt") throw new Error("Offline");
        return items.map((item) => ({ ...item, ...answers[item.file.name] }));
      },
      onValidationError(items) {
        note("invalid", items);
        return items.map((item) => ({ ...item, removeLink: true, removeDeleteButton: true }));
      },
    });
  });
  await pick(page, "a.txt", "b.txt", "x.exe");
  await pick(page, "c.txt");
  await pick(page, "d.txt");
  await expect(page.getByRole("progressbar")).toHaveCount(4);
  await page.evaluate(() => window.finish[1]());
  await expect(row(page, "c.txt")).toContainText("Checked");
  await expect(page.getByRole("progressbar")).toHaveCount(3);
  expect(await problem(page)).toMatch(/^Wait until/);
  await page.evaluate(() => window.finish.map((finish) => finish()));
  await expect(page.getByRole("alert")).toHaveText(["Infected", /type of file/, "Offline"]);
  await expect(row(page, "x.exe").locator("[href], button:visible")).toHaveCount(0);
  await expectPosted(page, "c.txt", "7");
  expect(await page.evaluate(() => window.log)).toEqual([
    "invalid x.exe",
    "valid a.txt b.txt",
    "valid c.txt",
    "valid d.txt",
  ]);
});

test("lists the server's files from JSON, posts their ids, and resets to them", async ({ page, show, errors }) => {
  const saved =
    '[{"id": 1234567890123456789, "name": "a.pdf", "size": 2000, "url": "/a.pdf"}, {"id": "b", "file": {"name": "b.pdf"}, "url": "javascript:1"}]';
  await show(upload('data-json="saved" data-max-files="2"', "required") + jsonScript("saved", saved, "file-upload"));
  await expectPosted(page, "1234567890123456789", "b");
  await expect(page.getByRole("link")).toHaveText(["a.pdf"]);
  expect(await problem(page)).toBe("");
  await pick(page, "c.txt");
  await expect(page.getByRole("alert")).toHaveText(/limit is 2/);
  for (const name of ["a.pdf", "b.pdf"]) await button(page, `Remove ${name}`).click();
  await expect.poll(() => problem(page)).not.toBe("");
  await page.evaluate(() => document.forms[0].reset());
  await expect(names(page)).toHaveText(["a.pdf", "b.pdf"]);
  const rewrite = (text) =>
    page.locator("script[data-file-upload]").evaluate((script, text) => script.replaceChildren(text), text);
  await rewrite('[{"id": 3, "name": "c.pdf"}]');
  await expectPosted(page, "3");
  await rewrite('[{"name": "d.pdf"}]');
  await expectReport(errors, /position 0 has no id/);
});

test("takes Corex's markup, and Zag's callbacks, functions and methods", async ({ page, show }) => {
  await show(`<form><div id="host" class="file-upload-js" data-name="docs" data-max-files="5" data-on-file-accept="yes" data-on-file-reject="no">
    <div data-part="root"><label data-part="label">Files</label><input data-part="hidden-input"><div data-part="dropzone">Drop</div>
    <button data-part="trigger">Pick</button><button data-part="clear-trigger">Clear</button>
    <div data-part="item-group"></div><div id="refused" data-part="item-group" data-type="rejected"></div></div></div></form>`);
  const log = await record(page, "yes", "no", "file-upload:file-change");
  await page.evaluate(() =>
    window.Partwise.configure("host", {
      validate: (file) => (file.name.startsWith("x") ? ["No x, please."] : null),
      transformFiles: async (files) => files.map((file) => new File([file], file.name.toUpperCase())),
    }),
  );
  await button(page, "Drop").focus();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Enter")]);
  await chooser.setFiles([file("a.txt"), file("x.txt")]);
  await expectPosted(page, "A.TXT");
  await expect(page.locator("#refused")).toContainText("No x, please.");
  expect((await log()).map(([type]) => type)).toEqual(expect.arrayContaining(["yes", "no", "file-upload:file-change"]));
  await page.evaluate(async () => (await window.Partwise.get("host")).setFiles([new File(["b"], "b.txt")]));
  await expect(names(page)).toHaveText(["B.TXT"]);
  await page.locator("#host").evaluate((host) => host.toggleAttribute("data-read-only"));
  await expect(button(page, "Remove B.TXT")).toBeDisabled();
  await expectPosted(page, "B.TXT");
  await page.locator("#host").evaluate((host) => host.toggleAttribute("data-read-only"));
  await button(page, "Clear").click();
  await expect(names(page)).toHaveCount(0);
});

test("takes a CSV file under the type that Windows gives it, but no spreadsheet", async ({ page, show }) => {
  await show(upload("", 'multiple accept="text/csv"'));
  await pick(
    page,
    ...["list.CSV", "list.xls"].map((name) => ({ ...file(name), mimeType: "application/vnd.ms-excel" })),
  );
  await expect.poll(() => posted(page)).toEqual(["docs=list.CSV"]);
});
