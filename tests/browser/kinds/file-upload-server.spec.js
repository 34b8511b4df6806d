import { readBody, readEntries, send, sendJson } from "../../../scripts/server/http.mjs";
import { expect, expectReport, posted, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";
import { file, pick, problem, row, upload } from "../support/uploads.js";

const DIRECT = `data-upload-url="/files" data-upload-field="blob" data-upload-headers='{"X-CSRF-Token": "secret"}'`;

test("shows progress to a slow server, holds the form back, and posts the id", async ({ page, show, server }) => {
  let proceed;
  let seen;
  const gate = new Promise((resolve) => {
    proceed = resolve;
  });
  server.routes.set("/files", async (request, response) => {
    // Nothing is read, so the upload stalls once the buffers are full.
    await gate;
    // Node's multipart parser would take seconds over this much. The file is the run of zeros.
    const body = await readBody(request);
    const [, name] = body.toString("latin1", 0, 200).match(/ name="(.*?)"/);
    seen = [name, body.lastIndexOf(0) - body.indexOf(0) + 1, request.headers["x-csrf-token"]];
    sendJson(response, { id: 42, url: "/files/42" });
  });
  await show(upload(DIRECT, "required"));
  await page.evaluate(async () =>
    (await window.Partwise.get("host")).addFiles([new File([new Uint8Array(4e7)], "big.bin")]),
  );
  const share = () => page.getByRole("progressbar", { name: "Uploading big.bin" }).evaluate((bar) => bar.position);
  await expect.poll(share).toBeGreaterThan(0);
  expect(await share()).toBeLessThan(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Send").click();
  await expect(page.getByRole("alert")).toHaveText(/Wait until/);
  proceed();
  await expect(page.getByRole("link")).toHaveAttribute("href", "/files/42");
  expect(seen).toEqual(["blob", 4e7, "secret"]);
  await button(page, "Send").click();
  await expect(page.locator("#posted")).toHaveText("docs=42");
});

test("survives errors, a dropped connection and a login page, and retries", async ({ page, show, server, errors }) => {
  const faults = {
    "refused.txt": (response) => sendJson(response, { error: "Not that one." }, 422),
    "crashed.txt": (response) => sendJson(response, { error: "Stack trace" }, 500),
    "dropped.txt": (response) => response.destroy(),
    "login.txt": (response) => send(response, "<!doctype html><title>Sign in</title>"),
  };
  server.routes.set("/files", async (request, response, url) => {
    const [[, { name }]] = await readEntries(request, url);
    (faults[name] ?? (() => send(response, `id-${name}`)))(response);
  });
  await show(upload(DIRECT));
  await pick(page, ...Object.keys(faults), "fine.txt");
  await expect(page.getByRole("alert")).toHaveText(["Not that one.", ...Array(3).fill("The upload failed.")]);
  await expect.poll(() => posted(page)).toEqual(["docs=id-fine.txt"]);
  expect(await problem(page)).toMatch(/Remove the files/);
  delete faults["dropped.txt"];
  await button(page, "Upload dropped.txt again").click();
  for (const name of Object.keys(faults)) await button(page, `Remove ${name}`).click();
  await expect.poll(() => posted(page)).toEqual(["docs=id-dropped.txt", "docs=id-fine.txt"]);
  expect(await problem(page)).toBe("");
  // The browser logs each failed request itself.
  errors.splice(0, errors.length, ...errors.filter((error) => !error.startsWith("Failed to load resource")));
  await expectReport(errors, /\/files answered without an id/);
});

test("cancelling, deleting and removing the host each end the request", async ({ page, show, server }) => {
  const open = new Set();
  server.routes.set("/files", (request, response) => {
    open.add(response);
    request.resume();
    response.on("close", () => open.delete(response));
  });
  const expectOpen = (count) => expect.poll(() => open.size).toBe(count);
  await show(upload(DIRECT));
  await pick(page, file("a.txt"), file("b.txt"));
  await expectOpen(2);
  await button(page, "Cancel the upload of a.txt").press("Enter");
  await expect(row(page, "a.txt")).toContainText("cancelled");
  await expect(button(page, "Upload a.txt again")).toBeFocused();
  await button(page, "Remove b.txt").click();
  await expectOpen(0);
  await button(page, "Upload a.txt again").click();
  await expectOpen(1);
  expect(await posted(page)).toEqual([]);
  await page.locator("#host").evaluate((host) => host.remove());
  await expectOpen(0);
});

test("sends four at a time, gives each its own timeout, and binds only the row that changed", async ({
  page,
  show,
  server,
}) => {
  const waiting = new Map();
  server.routes.set("/files", async (request, response, url) => {
    const [[, { name }]] = await readEntries(request, url);
    waiting.set(name, response);
  });
  await show(upload(DIRECT));
  await page.evaluate(() => {
    const deleteFile = ({ name }) => window.log.push(name) && `Remove ${name}`;
    window.Partwise.configure("host", { translations: { deleteFile } });
  });
  await pick(page, ..."abcde");
  await expect.poll(() => [...waiting.keys()].sort().join("")).toBe("abcd");
  send(waiting.get("c"), "id-c");
  await expect.poll(() => waiting.has("e")).toBe(true);
  await page.evaluate(() => window.log.splice(0));
  send(waiting.get("a"), "id-a");
  await expect.poll(() => posted(page)).toEqual(["docs=id-a", "docs=id-c"]);
  expect(await page.evaluate(() => window.log)).not.toContain("c");

  await show(upload(`${DIRECT} data-upload-timeout="50"`));
  await pick(page, ..."fghij");
  await expect(page.getByRole("alert")).toHaveText(Array(5).fill("The upload failed."));
  await expect(button(page, "Upload j again")).toBeVisible();
});

test("an answer that only says yes or no is no id", async ({ page, show, server, errors }) => {
  await show(upload(DIRECT));
  for (const answer of [false, null, "error"]) {
    server.routes.set("/files", (request, response) => readBody(request).then(() => sendJson(response, answer)));
    await pick(page, `${answer}.txt`);
    await expect(row(page, `${answer}.txt`).getByRole("button", { name: /again|retry/i })).toBeVisible();
  }
  expect(await posted(page)).toEqual([]);
  expect(await problem(page)).toBe("Remove the files that have errors.");
  errors.length = 0;
});
