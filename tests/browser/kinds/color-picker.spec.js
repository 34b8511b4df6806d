import {
  countSubmits,
  dragAcross,
  expectPosted,
  fieldForm,
  fillAndRead,
  part,
  resetForm,
  setOption,
  typesOf,
} from "../support/entry.js";
import { command, expect, expectReport, posted, record, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

const NATIVE = '<input type="color" name="tint" value="#FF0000" aria-label="Tint">';
const picker = (inner, attributes) => fieldForm("color-picker", inner, attributes);
const slider = (page, name) => page.getByRole("slider", { name, exact: true });

test("area and sliders post lower-case hex, with one change for a drag", async ({ page, show }) => {
  await show(picker(NATIVE));
  const log = await record(page, "change", "color-picker:value-change-end");
  await expectPosted(page, "tint=#ff0000");
  await expect(part(page, "area")).toHaveCount(0);
  await button(page, "Tint").click();
  await expect(part(page, "area-thumb")).toBeFocused();
  await expect(slider(page, "Opacity")).toHaveCount(0);
  await slider(page, "Hue").press("PageUp");
  await expectPosted(page, "tint=#ff4000");
  await press(page, "Home");
  await expectPosted(page, "tint=#ff0000");
  await page.evaluate(() => window.log.splice(0));
  await dragAcross(page, part(page, "area"), [0.5, 0.5], [-0.02, -0.02], () => expectPosted(page, "tint=#ffffff"));
  await expect.poll(async () => (await typesOf(log)).sort()).toEqual(["change", "color-picker:value-change-end"]);
});

test("text that is no colour stays with a message, and changes nothing", async ({ page, show, errors }) => {
  await show(picker(NATIVE));
  const submits = await countSubmits(page);
  const hex = page.getByRole("textbox", { name: "Hex code" });
  await hex.fill("0af");
  await press(page, "Enter");
  await expectPosted(page, "tint=#00aaff");
  await hex.fill("blurple");
  await hex.blur();
  await expect(page.getByRole("alert")).toHaveText(/not a colour/);
  await page.locator("#send").click();
  await expect(hex).toBeFocused();
  await expect(hex).toHaveValue("blurple");
  for (const [text, message] of [
    ["#00aaff80", /without transparency/],
    ["rgb(300, 0, 0)", /not a colour/],
  ]) {
    await hex.fill(text);
    await press(page, "Enter");
    await expect(hex).toHaveAccessibleDescription(message);
  }
  expect(await submits()).toBe(1);
  await setOption(page, "data-value", "rgb(a, b, c)");
  await expectReport(errors, /data-value is "rgb\(a, b, c\)"; expected a colour/);
  await command(page.locator("#field"), "color-picker:set-value", { value: "nope" });
  await expectReport(errors, /the value is "nope"/);
  await expectPosted(page, "tint=#00aaff");
  await command(page.locator("#field"), "color-picker:set-value", { value: "rgba(0, 128, 128, 0.5)" });
  await expectPosted(page, "tint=#008080");
  await expect(page.getByRole("alert")).toBeHidden();
  await expect.poll(() => page.evaluate(async () => (await window.Partwise.get("field")).alpha)).toBe(1);
});

test("a datalist gives swatches, and the eyedropper shows where there is one", async ({ page, show }) => {
  const list = '<datalist id="inks"><option>#008080</option><option>#000080</option></datalist>';
  await show(list + picker(NATIVE.replace(">", ' list="inks">'), "data-close-on-select"), { theme: true });
  await page.evaluate(() => Reflect.deleteProperty(window, "EyeDropper"));
  await part(page, "trigger").click();
  await expect(part(page, "eye-dropper-trigger")).toBeHidden();
  await button(page, "#000080").click();
  await expectPosted(page, "tint=#000080");
  await expect(part(page, "content")).toBeHidden();
  await page.evaluate(() => {
    window.EyeDropper = class {
      open = async () => ({ sRGBHex: "#008080" });
    };
  });
  await part(page, "trigger").click();
  await part(page, "eye-dropper-trigger").click();
  await expectPosted(page, "tint=#008080");
  await expect(button(page, "#008080")).toHaveAttribute("aria-pressed", "true");
});

test("Corex's markup posts in its format under the host's id", async ({ page, show }) => {
  const channel = (
    name,
  ) => `<div data-part="channel-slider" data-channel="${name}"><div data-part="channel-slider-track" data-channel="${name}"></div>
    <div data-part="channelSliderThumb" data-channel="${name}"></div><span data-part="channelSliderValueText"></span></div>`;
  const inner = `<div data-part="root"><label data-part="label">Tint</label><input data-part="hidden-input"><div data-part="content">
    ${channel("green")}${channel("alpha")}<input data-part="channel-input" data-channel="blue"><button data-part="formatTrigger"></button>
    <button data-part="swatch-trigger" data-value="rgb(255, 0, 0)"><div data-part="swatch" data-value="rgb(255, 0, 0)"></div></button></div></div>`;
  await show(picker(inner, 'data-inline data-default-value="rgb(10, 20, 30)" data-on-focus-change="done"'));
  const log = await record(page, "done");
  expect(await posted(page)).toEqual(["field=rgba(10, 20, 30, 1)"]);
  await slider(page, "Green").press("End");
  await slider(page, "Opacity").press("Shift+ArrowLeft");
  await page.getByRole("spinbutton", { name: "Blue" }).fill("300");
  await press(page, "Tab");
  await expect(page.getByRole("alert")).toHaveText("Enter a number from 0 to 255");
  await page.getByRole("spinbutton", { name: "Blue" }).fill("255");
  await press(page, "Tab");
  await expectPosted(page, "field=rgba(10, 255, 255, 0.9)");
  await expect(part(page, "channelSliderValueText")).toHaveText(["255", "90%"]);
  expect(await log()).toHaveLength(3);
  await resetForm(page);
  await expectPosted(page, "field=rgba(10, 20, 30, 1)");
  await part(page, "swatch-trigger").click();
  await part(page, "formatTrigger").click();
  await expectPosted(page, "field=hsba(0, 100%, 100%, 1)");
  expect((await log()).slice(3)).toMatchObject([["done", { valueAsString: "rgba(255, 0, 0, 1)" }]]);
});

test("a text input posts its own text untouched, and an edit in the same notation", async ({ page, show }) => {
  for (const [printed, edited] of [
    ["#3366cc", "#ff0000"],
    ["3366CC", "FF0000"],
    ["rgb(51,102,204)", "rgb(255, 0, 0)"],
    ["#3366cc80", "#ff000080"],
  ]) {
    await show(picker(`<input name="c" value="${printed}" aria-label="Tint">`));
    await expect(part(page, "channel-input")).toHaveValue("#3366CC");
    await expectPosted(page, `c=${printed}`);
    await part(page, "channel-input").fill("red");
    await expectPosted(page, `c=${edited}`);
  }
  await resetForm(page);
  await expectPosted(page, "c=#3366cc80");
  expect(await fillAndRead(part(page, "channel-input"), "#00ff0040")).toEqual(["c=#00ff0040"]);
});

test("a text input may be empty, and is left native if its text is no colour", async ({ page, show, errors }) => {
  await show(picker('<input name="c" required>', 'data-swatches="#000000"'), { theme: true });
  await expectPosted(page, "c=");
  await button(page, "Choose a colour").click();
  await button(page, "#000000").click();
  await expectPosted(page, "c=#000000");
  await part(page, "channel-input").fill("");
  await page.locator("#send").focus();
  await press(page, "Enter");
  await expect(part(page, "error")).toBeVisible();
  await expectPosted(page, "c=");
  await show(picker('<input name="c" value="var(--brand)">'));
  await expectReport(errors, /value is "var\(--brand\)"; expected a colour/);
  await expect(page.getByRole("textbox")).toHaveValue("var(--brand)");
});

test("a fraction that a channel's input shows does not hold the form", async ({ page, show }) => {
  const inner = '<div data-part="content"><input data-part="channel-input" data-channel="saturation"></div>';
  await show(picker(inner, 'data-name="c" data-inline data-default-value="#0a1b2c"'));
  const submits = await countSubmits(page);
  await expect(part(page, "channel-input")).toHaveValue(/\./);
  await part(page, "channel-input").press("Enter");
  await expect.poll(submits).toBe(1);
});

test("data-value-format posts hex without a native input", async ({ page, show }) => {
  const options = 'data-name="c" data-inline data-format="hsla" data-default-value="rgb(8, 145, 178)"';
  await show(picker("", `${options} data-value-format="hex"`));
  await expectPosted(page, "c=#0891b2");
  await expect(slider(page, "Opacity")).toHaveCount(0);
  await command(page.locator("#field"), "color-picker:set-value", { value: "red" });
  await expectPosted(page, "c=#ff0000");
  await resetForm(page);
  await expectPosted(page, "c=#0891b2");

  await show(picker("", `${options} data-value-format="hexa"`));
  await slider(page, "Opacity").press("Home");
  await expectPosted(page, "c=#0891b200");
});
