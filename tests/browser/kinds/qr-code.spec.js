import { readFileSync } from "node:fs";
import { command, expect, expectReport, record, STRICT_POLICY, test } from "../support/fixtures.js";

const corex = (attributes, more = "") =>
  `<div id="q" class="qr-code-js" ${attributes}><div data-part="root"><svg data-part="frame"><path data-part="pattern"></path></svg>${more}</div></div>`;

test("the code follows its value and options, and one that does not fit shows nothing", async ({
  page,
  show,
  errors,
}) => {
  await show(corex('data-default-value="A" data-border="0" data-pixel-size="2"'));
  const events = await record(page, "qr-code:value-change", "qr-code:encoded");
  const frame = page.getByRole("img", { name: "QR code" });
  await expect(frame).toHaveAttribute("viewBox", "0 0 42 42");
  await expect(page.locator("path")).toHaveAttribute("d", /^M0,0h2v2h-2zM2,0/);
  await page.locator("#q").evaluate((host) => host.setAttribute("data-min-version", "2"));
  await expect(frame).toHaveAttribute("viewBox", "0 0 50 50");
  await command(page.locator("#q"), "qr-code:set-value", { value: "x".repeat(3000) });
  await expectReport(errors, /cannot be encoded/);
  await expect(page.locator("path")).toHaveAttribute("d", "");
  await command(page.locator("#q"), "qr-code:set-value", { value: "B" });
  await expect(page.locator("path")).toHaveAttribute("d", /^M0,0/);
  await expect
    .poll(async () => (await events()).map(([, { size, value }]) => size ?? value.length))
    .toEqual([25, 3000, 1, 25]);
});

test("both spellings of the trigger download the code on white, under a strict policy", async ({ page, show }) => {
  const triggers =
    '<button data-part="downloadTrigger"></button><button data-part="download-trigger" data-file-name="code.svg">SVG</button>';
  await show(corex('data-value="A"', triggers), { policy: STRICT_POLICY });
  const download = async (name) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return [file.suggestedFilename(), readFileSync(await file.path())];
  };
  const [name, png] = await download("Download QR code");
  const isSame = await page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(290, 290).getContext("2d");
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      const { data } = (await window.Partwise.get("q")).encoded;
      const pixel = (x, y) => `${context.getImageData(35 + x * 10, 35 + y * 10, 1, 1).data}`;
      return data.every((row, y) => row.every((dark, x) => pixel(x, y) === (dark ? "0,0,0,255" : "255,255,255,255")));
    },
    [...png],
  );
  expect([name, isSame]).toEqual(["qr-code.png", true]);
  expect((await download("SVG")).join()).toMatch(/^code\.svg,<svg xmlns.*<path/);
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});
