/**
 * What a visitor does to a field. A gesture has a `native` and a `partwise` function that do the same thing to each
 * twin. They get the page, the gesture's argument, and `{ scene, held }`, where `held` is the native twin's values.
 */
import fc from "fast-check";
import { frames } from "../../support/fixtures.js";

export const CONTROL = "#x";

export const partOf = (page, name) => page.locator(`#host [data-part=${name}]`);

/** Clicks whatever is there, as a visitor would on a disabled control too. */
export const click = (locator) => locator.click({ force: true });

export const onBoth = (argument, play) => ({ argument, native: play, partwise: play });

/** Returns false for a control that takes no focus. */
export const focus = (locator) =>
  locator.evaluate((element) => {
    element.focus();
    return element.matches(":focus");
  });

export const focusControl = (page) => focus(page.locator(CONTROL));

export async function typeOver(page, text) {
  await page.keyboard.press("Control+a");
  if (text) await page.keyboard.type(text);
  else await page.keyboard.press("Delete");
}

export async function pasteOver(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+a");
  await page.keyboard.press(text ? "Control+v" : "Delete");
}

/** Enters a value in a control that has no plain text, such as a date or colour input. */
export async function fillControl(page, value) {
  const control = page.locator(CONTROL);
  if (await control.isEditable()) await control.fill(value);
}

/** Puts the caret after so many characters by key, which number and email inputs allow too. */
export async function moveCaret(page, position) {
  await page.keyboard.press("Control+a");
  await page.keyboard.press("ArrowLeft");
  for (let step = 0; step < position; step++) await page.keyboard.press("ArrowRight");
}

/**
 * Typing and pasting a whole value. `reach` focuses the visible input. `spell` gives the text that a visitor would
 * enter there, and `enterNatively` stands in for the keys on the native twin.
 */
export function entering(values, { reach, spell = (value) => value, enterNatively }) {
  const by = (enter) => ({
    argument: values,
    async native(page, value, now) {
      if (enterNatively) await enterNatively(page, value, now, enter);
      else if (await focusControl(page)) await enter(page, value);
    },
    async partwise(page, value, now) {
      if (await reach(page)) await enter(page, spell(value, now));
    },
  });
  return { type: by(typeOver), paste: by(pasteOver) };
}

/** One key in the middle of a text that both twins show alike. */
export function editing(keys, reach) {
  const edit =
    (enter) =>
    async (page, [share, key], { held: [text = ""] }) => {
      if (!(await enter(page))) return;
      await moveCaret(page, Math.min(Math.floor(share * text.length), 8));
      await page.keyboard.press(key);
    };
  const argument = fc.tuple(fc.constantFrom(0.3, 0.5, 0.8), fc.constantFrom("Backspace", "Delete", ...keys));
  return { argument, native: edit(focusControl), partwise: edit(reach) };
}

export function pressing(keys, reach) {
  const press = (enter) => async (page, key) => (await enter(page)) && page.keyboard.press(key);
  return { argument: fc.constantFrom(...keys), native: press(focusControl), partwise: press(reach) };
}

/** Focuses the first part of a name. */
export const reaching = (name) => async (page) => {
  const isFocused = await focus(partOf(page, name).first());
  await frames(page);
  return isFocused;
};

/** A script sets the native control, with or without the events that would announce it. */
export const scripting = (values) =>
  onBoth(fc.tuple(values, fc.boolean()), (page, argument) =>
    page.locator(CONTROL).evaluate((control, [value, isAnnounced]) => {
      if (Array.isArray(value)) for (const option of control.options) option.selected = value.includes(option.index);
      else if (typeof value === "boolean") control.checked = value;
      else control.value = value;
      for (const type of isAnnounced ? ["input", "change"] : []) {
        control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }, argument),
  );
