import { countSubmits, setOption } from "../support/entry.js";
import { expect, record, test } from "../support/fixtures.js";
import { button } from "../support/markup.js";

test("starts as the server printed it, and follows keys and its attribute", async ({ page, show }) => {
  await show(`<form><button id="field" class="toggle-js" aria-pressed="True">Bold</button>
    <div class="toggle-js"><button disabled>Italic</button></div></form>`);
  const [log, submits] = [await record(page, "toggle:pressed-change"), await countSubmits(page)];
  await expect(button(page, "Bold")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Bold").press("Space");
  await expect(button(page, "Bold")).toHaveAttribute("data-state", "off");
  await setOption(page, "data-pressed", "true");
  await expect(button(page, "Bold")).toHaveAttribute("aria-pressed", "true");
  expect([(await log()).map(([, pressed]) => pressed), await submits()]).toEqual([[false, true], 0]);
  await expect(button(page, "Italic")).toHaveAttribute("aria-pressed", "false");
  await expect(button(page, "Italic")).toBeDisabled();
});
