import { countSubmits, expectPosted, fieldForm, resetForm, setOption } from "../support/entry.js";
import { expect, test } from "../support/fixtures.js";
import { button, press } from "../support/markup.js";

test("Corex's markup roves, skips a disabled item and follows data-value", async ({ page, show }) => {
  const item = (value, attributes = "") =>
    `<button data-part="item" data-value="${value}" ${attributes}>${value}</button>`;
  const inner = `<div data-part="root">${item("far left")}${item("middle", "data-disabled")}${item("right")}</div>`;
  await show(fieldForm("toggle-group", inner, 'data-value="far left"'));
  const radio = (name) => page.getByRole("radio", { name });
  await expect(radio("far left")).toBeChecked();
  await press(page, "Tab");
  await expect(radio("far left")).toBeFocused();
  await press(page, "ArrowRight");
  await expect(radio("right")).toBeFocused();
  await expect(radio("right")).toBeChecked();
  await setOption(page, "data-value", "middle");
  await expect(radio("middle")).toBeChecked();
  await expectPosted(page);
});

test("with a name, plain buttons post, reset and can be required", async ({ page, show }) => {
  const inner = '<button value="b" aria-pressed="true">Bold</button><button>Italic</button>';
  await show(fieldForm("toggle-group", inner, 'data-multiple data-name="style" data-required'));
  const submits = await countSubmits(page);
  await expectPosted(page, "style=b");
  await button(page, "Italic").click();
  await expectPosted(page, "style=b", "style=Italic");
  for (const name of ["Bold", "Italic"]) await button(page, name).click();
  await page.locator("#send").click();
  await expect(button(page, "Bold")).toBeFocused();
  await expect(page.getByRole("alert")).toBeVisible();
  expect(await submits()).toBe(0);
  await resetForm(page);
  await expect(button(page, "Bold")).toHaveAttribute("aria-pressed", "true");
  await expectPosted(page, "style=b");
});

test("posts the printed text of a button after the browser has translated it", async ({ page, show }) => {
  await show(fieldForm("toggle-group", "<button>garden</button><button>bees</button>", 'data-name="x"'));
  await page.getByRole("radio", { name: "bees" }).evaluate((item) => {
    item.innerHTML = "<font><font>Bienen</font></font>";
  });
  await page.getByRole("radio", { name: "Bienen" }).click();
  await expectPosted(page, "x=bees");
});
