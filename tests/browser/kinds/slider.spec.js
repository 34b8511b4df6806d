import { dragAcross, expectPosted, fieldForm, part, resetForm, setOption, typesOf } from "../support/entry.js";
import { command, expect, record, test } from "../support/fixtures.js";
import { press } from "../support/markup.js";
import { drag, swipe } from "../support/pointer.js";

test("works without the theme, by all arrows and by a drag that fires one change", async ({ page, show }) => {
  await show(
    fieldForm("slider", '<output></output><input type="range" name="v" min="0" max="2" step="0.25" aria-label="Gain">'),
    { lang: "de" },
  );
  await expectPosted(page, "v=1");
  await page.getByRole("slider", { name: "Gain" }).press("ArrowUp");
  await press(page, "ArrowRight");
  await expect(page.locator("output")).toHaveText("1,5");
  const log = await record(page, "input", "change");
  await dragAcross(page, part(page, "control"), [0.5, 0.5], [0, 0.5], async () => {
    await expectPosted(page, "v=0");
    expect(new Set(await typesOf(log))).toEqual(new Set(["input"]));
  });
  await expect.poll(async () => (await typesOf(log)).filter((type) => type === "change")).toHaveLength(1);
  await setOption(page, "data-max", "10");
  await command(page.locator("#field"), "slider:set-value", { value: 7 });
  await expectPosted(page, "v=7");
});

test("two inputs make a range whose thumbs do not cross", async ({ page, show }) => {
  const inner =
    '<label for="a">Age</label><input id="a" type="range" name="from" value="20"><input type="range" name="to" value="30">';
  await show(fieldForm("slider", inner, 'data-min-steps-between-thumbs="5"'), { theme: true, dir: "rtl" });
  await page.getByRole("slider", { name: "Age Minimum" }).press("End");
  await expectPosted(page, "from=25", "to=30");
  await page.getByRole("slider", { name: "Age Maximum" }).focus();
  await press(page, "ArrowLeft");
  await expectPosted(page, "from=25", "to=31");
  await resetForm(page);
  await expect(part(page, "thumb").first()).toHaveAttribute("aria-valuenow", "20");
});

test("an empty host posts under its name, and speaks its format", async ({ page, show }) => {
  const options = `data-name="share" data-value="0.2,0.6" data-max="1" data-step="0.1" data-aria-label="Low,High" data-format-options='{"style":"percent"}'`;
  await show(
    fieldForm("slider", '<div data-part="marker-group"><i data-part="marker" data-value="0.7"></i></div>', options),
  );
  await expectPosted(page, "share=0.2", "share=0.6");
  await page.getByRole("slider", { name: "High" }).press("ArrowRight");
  await expect(page.getByRole("slider", { name: "High" })).toHaveAttribute("aria-valuetext", "70%");
  await expect(part(page, "marker")).toHaveAttribute("data-state", "at-value");
  await expectPosted(page, "share=0.2", "share=0.7");
});

test("without min, counts its steps from the printed value as a range input does", async ({ page, show }) => {
  await show(fieldForm("slider", '<input type="range" name="v" value="7" step="3" aria-label="Gain">'));
  await page.getByRole("slider").press("End");
  await expectPosted(page, "v=100");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "100");
});

test("without a value, resets to the middle of its own limits", async ({ page, show }) => {
  await show(fieldForm("slider", '<input type="range" name="v" min="1" max="55" aria-label="Gain">'));
  await page.getByRole("slider").press("End");
  await resetForm(page);
  await expectPosted(page, "v=28");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuenow", "28");
});

test("thumbs that lie on each other part in either direction, and a tap on the track moves one", async ({
  page,
  show,
}) => {
  const input = (name) => `<input type="range" name="${name}" value="50" step="25" aria-label="${name}">`;
  await show(fieldForm("slider", input("a") + input("b")), { theme: true });
  await drag(part(page, "thumb").last(), -66, 0);
  await expectPosted(page, "a=25", "b=50");
  await resetForm(page);
  await swipe(part(page, "thumb").last(), 66, 0);
  await expectPosted(page, "a=50", "b=75");
  await command(page.locator("#field"), "slider:set-value", { value: [0, 75] });
  await swipe(part(page, "track"), 0, 0);
  await expectPosted(page, "a=0", "b=50");
  await expect(part(page, "control")).not.toHaveAttribute("data-dragging");
});

test("an end whose input is disabled stays, and the other moves and is posted", async ({ page, show }) => {
  const inputs = `<input type="range" aria-label="From" name="lo" value="20" disabled>
    <input type="range" aria-label="To" name="hi" value="80">`;
  await show(fieldForm("slider", inputs), { theme: true });
  await expectPosted(page, "hi=80");
  await press(page, "Tab", "ArrowRight");
  await expectPosted(page, "hi=81");
  const from = page.getByRole("slider", { name: "From" });
  await expect(from).toHaveAttribute("aria-disabled", "true");
  await drag(from, -30, 0);
  await expect(from).toHaveAttribute("aria-valuenow", "20");
});
