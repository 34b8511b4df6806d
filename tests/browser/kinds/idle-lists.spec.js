import { axeViolations, command, expect, frames, posted, record, test } from "../support/fixtures.js";
import { COUNTRIES } from "../support/lists.js";
import { press } from "../support/markup.js";
import { countMutations, MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";

const POLAND = COUNTRIES.replace('"PL"', '"PL" selected');

/** Hosts with the ids h0, h1 and so on. */
function fields(kind, selects) {
  const host = (id, [attributes = "", options = COUNTRIES]) =>
    `<label for="${id}-native">Land</label><div id="${id}" class="${kind} ${kind}-js">
      <select id="${id}-native" name="${id}" ${attributes}>${options}</select></div>`;
  const hosts = selects.map((select, index) => host(`h${index}`, select));
  return `<main><h1>Form</h1><form>${hosts.join("")}<button id="send">Send</button></form></main>`;
}

/** Only a running host has a popup. */
const running = (page) => page.locator("[id^=h] [data-part=content]");

/** Runs in the page. */
const appearance = (parts) =>
  parts.map((part) => {
    const { color, background, border, font, opacity } = getComputedStyle(part);
    const glyph = getComputedStyle(part, "::before").content;
    return [
      part.dataset.part,
      JSON.stringify(part.getBoundingClientRect()),
      color,
      background,
      border,
      font,
      opacity,
      glyph,
    ].join(" ");
  });

for (const [kind, part] of [
  ["select", "trigger"],
  ["combobox", "input"],
]) {
  const control = (page, id) => page.locator(`#${id} [data-part=${part}]`);

  for (const theme of [true, false]) {
    test(`an idle ${kind} looks and reads like a running one ${theme ? "with" : "without"} the theme`, async ({
      page,
      show,
    }) => {
      const selects = [[], ["required", POLAND], ["disabled", POLAND]];
      if (kind === "select")
        selects.push(["multiple", POLAND.replace('"SE"', '"SE" selected')], ["multiple", "<option>A"]);
      await show(fields(kind, selects), { theme, lang: "de", dir: theme ? "ltr" : "rtl" });
      await expect(page.locator(`[id^=h] [data-part=${part}]`)).toHaveCount(selects.length);
      const form = page.locator("form");
      const look = async () => ({
        tree: (await form.ariaSnapshot()).replace(/\n *- status/g, ""),
        picture: await form.locator("[data-part]:not([data-part=status], select):visible").evaluateAll(appearance),
        values: await posted(page),
      });
      if (kind === "select") await expect(control(page, "h4")).not.toHaveText(/Select/);
      else await expect(page.locator("#h0 [data-part=trigger]")).toHaveAccessibleName(/Vorschläge/);
      const idle = await look();
      if (theme) expect(await axeViolations(page)).toEqual([]);
      await expect(running(page)).toHaveCount(0);
      await page.evaluate(() =>
        Promise.all([...document.querySelectorAll("div[id^=h]")].map((host) => Partwise.get(host))),
      );
      await expect(running(page)).toHaveCount(selects.length);
      expect(await look()).toEqual(idle);
    });
  }

  test(`a ${kind} is drawn wherever it lies, and takes commands`, async ({ page, show }) => {
    await show(fields(kind, Array(120).fill([])), { theme: true });
    await expect(control(page, "h0")).toBeVisible();
    await expect(page.locator("[data-part=content]")).toHaveCount(0);
    await expect(control(page, "h119")).toBeVisible();
    await command(page.locator("#h60"), `${kind}:set-value`, { value: ["SE"] });
    await expect.poll(() => posted(page)).toContain("h60=SE");
  });

  test(`a resting ${kind} follows the visitor, scripts and its form`, async ({ page, show }) => {
    const selects = [[], [], [], [], [], ["", POLAND], ["required"], ["required"]];
    await show(fields(kind, selects), { theme: true });
    const shown = (id) => () => control(page, id).evaluate((element) => element.value || element.textContent);
    const log = await record(page, `${kind}:value-change`);

    await page.evaluate(() => document.forms[0].reset());
    await expect.poll(shown("h5")).toBe("Poland");
    await page.locator("#h5 [selected]").evaluate((option) => option.replaceChildren("Polska"));
    await expect.poll(shown("h5")).toBe("Polska");
    await page.locator("#h5").evaluate((host) => host.replaceWith(host.cloneNode(true)));
    await frames(page);
    await expect.poll(shown("h5")).toBe("Polska");
    await expect(running(page)).toHaveCount(0);

    await page.evaluate(() => {
      const { h2, h3, h4 } = Object.fromEntries(
        [...document.querySelectorAll("select")].map((each) => [each.name, each]),
      );
      h2.value = "NO";
      h3.options[2].selected = true;
      h3.dispatchEvent(new Event("change", { bubbles: true }));
      h4.options[3].selected = true;
      dispatchEvent(new Event("pageshow"));
    });
    const changes = async () => (await log()).map(([, { value, items }]) => `${value} ${items[0].label}`).sort();
    await expect.poll(changes).toEqual(["NO Norway", "PL Poland", "PT Portugal"]);
    await expect.poll(shown("h2")).toBe("Norway");

    const box = await control(page, "h0").boundingBox();
    await page.mouse.click(box.x + 20, box.y + 10);
    await page.getByRole("option", { name: "Sweden" }).click();
    await expect.poll(() => posted(page)).toContain("h0=SE");
    await expect(control(page, "h0")).not.toHaveAttribute("data-placeholder-shown");
    await expect(control(page, "h0")).toBeFocused();
    await press(page, "Tab");
    await expect(control(page, "h1")).toBeFocused();

    await page.evaluate(() => document.forms[0].requestSubmit());
    await expect(control(page, "h6")).toBeFocused();
    await expect(page.getByRole("alert")).toHaveText([/./, /./]);
  });
}

test("idle hosts survive morphs and a disabled fieldset, and stop leaves the native control", async ({
  page,
  show,
}) => {
  const markup = (options) =>
    `<form><fieldset>${["select", "combobox"].map((kind) => `<div class="${kind} ${kind}-js"><select name="c" aria-label="C">${options}</select></div>`.repeat(4)).join("")}</fieldset></form>`;
  await show(`<main>${markup(COUNTRIES)}</main>`, { theme: true, head: MORPH_SCRIPTS });
  const controls = page.locator("[role=combobox]");
  const shown = () =>
    controls.evaluateAll((all) => all.map((each) => each.value || each.placeholder || each.textContent));
  await expect.poll(shown).toEqual(Array(8).fill("Pick one"));
  for (const [name, morph] of Object.entries(MORPHS)) {
    await page.evaluate(morph, markup(COUNTRIES.replace("Pick one", name)));
    await expect.poll(shown).toEqual(Array(8).fill(name));
    await expect(page.locator("select[aria-hidden]")).toHaveCount(8);
    await expect.poll(() => countMutations(page)).toBe(0);
  }
  for (const disabled of [true, false]) {
    await page
      .locator("fieldset")
      .evaluate((fieldset, disabled) => void Object.assign(fieldset, { disabled }), disabled);
    await expect(page.locator("[data-part=control][data-disabled]")).toHaveCount(disabled ? 8 : 0);
  }
  await page.evaluate(() => Partwise.stop());
  await expect(page.locator("[data-part], select[aria-hidden], select[style]")).toHaveCount(0);
});
