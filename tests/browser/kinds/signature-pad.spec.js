import { dragAcross, expectPosted, fieldForm, part, resetForm } from "../support/entry.js";
import { expect, posted, STRICT_POLICY, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";

/** The colour of the posted picture at a point, as `r,g,b,a`. */
async function pixelAt(page, x, y) {
  const [entry] = await posted(page);
  return page.evaluate(
    async ([base64, x, y]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(x < 1 ? x * image.width : x, y < 1 ? y * image.height : y, 1, 1).data.join();
    },
    [entry.split("data:image/png;base64,")[1], x, y],
  );
}

test("posts a PNG of the strokes under a strict policy, and clears", async ({ page, show }) => {
  await show(fieldForm("signature-pad", "", 'data-name="s" data-size="12"'), { policy: STRICT_POLICY });
  await expectPosted(page, "s=");
  await dragAcross(page, part(page, "control"), [0.1, 0.5], [0.9, 0.5]);
  await expect(page.locator("[data-part=segment] > path")).toHaveCount(1);
  expect([await pixelAt(page, 0.4, 0.5), await pixelAt(page, 0.4, 0.9)]).toEqual(["0,0,0,255", "0,0,0,0"]);
  expect(await page.evaluate(async () => (await window.Partwise.get("field")).getDataUrl("image/jpeg"))).toMatch(
    /^data:image\/jpeg/,
  );
  await button(page, "Clear signature").click();
  await expectPosted(page, "s=");
  await expect(part(page, "control")).toBeFocused();
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test("Corex's markup starts from paths with commas, and resets to them", async ({ page, show }) => {
  const inner = `<div data-part="root"><label data-part="label">Sign</label><input data-part="hidden-input">
    <div data-part="control"><svg data-part="segment"></svg><button data-part="clear-trigger">x</button><div data-part="guide"></div></div></div>`;
  const options = 'data-name="s" data-fill="red" data-default-paths="M0,0 L40,0 L40,40 L0,40Z, M50,50 L60,50 L60,60Z"';
  await show(fieldForm("signature-pad", inner, options), { theme: true });
  await expect(page.locator("path")).toHaveCount(2);
  expect(await pixelAt(page, 20, 20)).toBe("255,0,0,255");
  await button(page, "Clear signature").click();
  await expectPosted(page, "s=");
  await resetForm(page);
  await expect(page.locator("path")).toHaveCount(2);
  expect(await pixelAt(page, 20, 20)).toBe("255,0,0,255");
});

test("a stored signature shows and is posted until a new one is drawn", async ({ page, show }) => {
  await show(fieldForm("signature-pad", '<input name="s" value="/assets/icon.svg">'));
  await expect(page.locator("image")).toHaveAttribute("href", "/assets/icon.svg");
  await expectPosted(page, "s=/assets/icon.svg");
  await dragAcross(page, part(page, "control"), [0.3, 0.6], [0.9, 0.6]);
  await expect(page.locator("image")).toHaveCount(0);
  expect(await posted(page)).toEqual([expect.stringMatching(/^s=data:image\/png/)]);
});
