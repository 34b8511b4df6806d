import { expect, expectReport, mounted, posted, test } from "../support/fixtures.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import { display, leave, perform, subjects, wakeAll } from "./subject.js";

const NATIVE = ":is(input, select, textarea)[name]";

/** Logs each `input` and `change` of a named control, with what the form would post at that moment. */
function logChanges() {
  for (const type of ["input", "change"]) {
    document.addEventListener(type, ({ target }) => {
      const data = [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${value.name ?? value}`);
      if (target.name) window.log.push([type, data]);
    });
  }
}

const readNatives = (host, selector) =>
  [...host.querySelectorAll(selector)].map(({ value, checked, options }) => ({
    value,
    checked,
    selected: options && [...options].map((option) => option.selected),
  }));

function writeNatives(host, [selector, states, announce]) {
  host.querySelectorAll(selector).forEach((control, index) => {
    const { value, checked, selected } = states[index];
    if (selected) for (const option of control.options) option.selected = selected[option.index];
    else if (/checkbox|radio/.test(control.type)) control.checked = checked;
    else control.value = value;
    if (announce) control.dispatchEvent(new Event("change", { bubbles: true }));
  });
}

for (const subject of subjects.filter(({ isField }) => isField)) {
  const { name, example, steps } = subject;
  const body = `<main>${example}</main>`;
  const host = (page) => page.locator(`.${name}-js`).first();
  const state = async (page) => ({ posted: await posted(page), display: await display(page, name) });
  const expectState = (page, wanted, message) => expect.poll(() => state(page), message).toEqual(wanted);
  /** Scripts cannot fill a file input, nor snapshots carry its files or a password. */
  const isCopyable = !/type="(file|password)"/.test(example);

  /** Uses the field, and returns its state before and after. */
  async function change(page) {
    await wakeAll(page);
    const before = await state(page);
    await perform(page, steps);
    await leave(page);
    await expect.poll(() => posted(page)).not.toEqual(before.posted);
    await expect(page.locator("[data-part=positioner] > [data-part=content]:visible")).toHaveCount(0);
    return [before, await state(page)];
  }

  test.describe(`${name} conforms as a field`, () => {
    test("posts what the native control would, announces a change once, and resets", async ({ page, show }) => {
      await page.addInitScript(logChanges);
      await show(body, { script: false });
      const native = await posted(page);
      await show(body, { theme: true });
      for (let round = 0; round < 2; round++) {
        const [before, after] = await change(page);
        expect(before.posted).toEqual(native);
        const log = await page.evaluate(() => window.log.splice(0));
        expect(log.filter(([type]) => type === "change")).toEqual([["change", after.posted]]);
        expect(log.findLast(([type]) => type === "input")).toEqual(["input", after.posted]);
        await page.evaluate(() => document.forms[0].reset());
        await expectState(page, before);
        expect(await page.evaluate(() => window.log)).toEqual([]);
      }
    });

    test("keeps its value through morphs, snapshots, scripts and a late start", async ({ page, show }) => {
      await show(body, { theme: true, head: MORPH_SCRIPTS });
      const [before, after] = await change(page);
      const entered = await host(page).evaluate(readNatives, NATIVE);
      for (const [library, morph] of Object.entries(MORPHS)) {
        await page.evaluate(morph, example);
        await expectState(page, after, library);
      }
      if (!isCopyable) return;
      await page.locator("main").evaluate((main) => {
        main.innerHTML = `${main.innerHTML}`;
      });
      await expectState(page, after, "snapshot");
      await page.evaluate(() => document.forms[0].reset());
      await expectState(page, before, "reset of a snapshot");
      await host(page).evaluate(writeNatives, [NATIVE, entered, true]);
      await expectState(page, after, "script");

      await show(body, { theme: true, script: false });
      await host(page).evaluate(writeNatives, [NATIVE, entered, false]);
      await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
      await wakeAll(page);
      await expectState(page, after, "entered before the script");
    });

    test("follows a fieldset, a label and required", async ({ page, show }) => {
      await show(body, { theme: true, script: false });
      await host(page).evaluate((element, selector) => {
        const control = element.querySelector(selector);
        control.id ||= "native";
        const fieldset = Object.assign(document.createElement("fieldset"), { id: "outer", disabled: true });
        fieldset.append(...control.form.childNodes);
        const label = Object.assign(document.createElement("label"), {
          htmlFor: control.id,
          textContent: "Outer label",
        });
        document.forms[0].append(label, fieldset);
      }, NATIVE);
      await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
      await wakeAll(page);
      const disable = (disabled) =>
        page.locator("#outer").evaluate((each, disabled) => void each.toggleAttribute("disabled", disabled), disabled);
      const marks = host(page)
        .locator("[data-disabled]")
        .or(host(page).and(page.locator("[data-disabled]")));
      const disabledCount = await marks.count();
      expect(await posted(page)).toEqual([]);
      await disable(false);
      await expect.poll(() => marks.count()).toBeLessThan(disabledCount);
      await disable(true);
      await expect(marks).toHaveCount(disabledCount);
      await disable(false);

      const focused = host(page).locator(":focus:not([aria-hidden=true])");
      await page.getByText("Outer label").click();
      // A star is named by its place, within a group that has the label.
      const named = focused.or(host(page).locator("[data-scope=rating-group][role=radiogroup]:focus-within"));
      await expect(named.first()).toHaveAccessibleName(/Outer label/);
      await page.keyboard.press("Escape");
      await leave(page);

      const canBeEmpty = await host(page).evaluate((element, selector) => {
        const controls = [...element.querySelectorAll(selector)];
        for (const control of controls) {
          control.required = true;
          if (/checkbox|radio/.test(control.type)) control.checked = false;
          else control.value = "";
          control.dispatchEvent(new Event("change", { bubbles: true }));
        }
        return controls.some((control) => control.validity.valueMissing);
      }, NATIVE);
      await mounted(page);
      // Colour and range inputs always have a value.
      if (!canBeEmpty) return;
      const submitted = await page.evaluate(() => {
        let submitted = false;
        document.addEventListener("submit", (event) => {
          submitted = true;
          event.preventDefault();
        });
        document.forms[0].requestSubmit();
        return submitted;
      });
      expect(submitted).toBe(false);
      await expect(focused).toHaveCount(1);
    });
  });
}

const UNSERVED = {
  "angle-slider": '<input type="range" name="x" min="-180" value="-90">',
  checkbox: '<input type="radio" name="x" value="1" checked>',
  combobox: '<input type="email" name="x" value="a@b.no">',
  editable: '<input type="checkbox" name="x" value="1" checked>',
  "radio-group": '<input type="checkbox" name="x" value="1" checked>',
  "rating-group": '<input type="radio" name="x" value="1"><input type="radio" name="x" value="2" checked>',
  select: '<input name="x" value="abc">',
  slider: '<input type="number" name="x" value="150">',
  "slider with crossed values": '<input type="range" name="x" value="80"><input type="range" name="y" value="20">',
};

for (const [name, controls] of Object.entries(UNSERVED)) {
  test(`${name} leaves a control that it cannot serve native, and says so`, async ({ page, show, errors }) => {
    const [kind] = name.split(" ");
    await show(`<form><div class="${kind} ${kind}-js">${controls}</div></form>`, { theme: true });
    await expectReport(errors, /(holds?|value is) .*; expected/);
    expect(await page.locator("form > div").innerHTML()).toBe(controls.replace("checked", 'checked=""'));
    await expect(page.locator("input").first()).toBeVisible();
  });
}
