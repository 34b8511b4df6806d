import { expect, posted, test } from "../support/fixtures.js";
import { button, jsonScript, menu, menuItem, press } from "../support/markup.js";

/** A control for each member of a form whose name is one word. Each hides that member. */
async function shadowingControls(page) {
  const names = await page.evaluate(() => {
    const found = [];
    for (const key in document.createElement("form")) if (/^(?!on)[a-z]+$/.test(key)) found.push(key);
    return found;
  });
  expect(names).toEqual(expect.arrayContaining(["id", "children", "closest", "contains", "style"]));
  return names.map((name) => `<input type="hidden" name="${name}" value="x">`).join("");
}

/** Playwright's own click trips over some of these names. */
const activate = (page, name) => button(page, name).press("Enter");

test("a form validates, adds rows and holds components, whatever its controls are named", async ({ page, show }) => {
  await show(`${jsonScript("s", { required: ["city", "unseen"] }, "schema")}
    <form class="form-js" data-schema="s">${await shadowingControls(page)}<input name="city" aria-label="City">
      <fieldset data-part="array" data-path="/rooms">
        <template data-part="item-template"><div data-part="item"><input name="rooms[{index}]" value="1"></div></template>
        <button data-part="add-trigger">Add</button></fieldset>
      <div class="select-js"><select name="size" aria-label="Size"><option>S<option>M</select></div>${menu()}
      <div class="dialog-js"><button data-part="trigger">Help</button><div data-part="content"><h2>About</h2></div></div>
      <button>Send</button></form>`);
  await activate(page, "Send");
  await expect(page.locator("[name=city]")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator("[data-part=error-summary]")).toBeFocused();
  await activate(page, "Add");
  await page.getByRole("combobox").press("m");
  await expect.poll(async () => (await posted(page)).slice(-2)).toEqual(["rooms[0]=1", "size=M"]);
  await activate(page, "Open");
  await expect(menuItem(page, "Copy")).toBeVisible();
  await press(page, "Escape");
  await activate(page, "Help");
  await expect(button(page, "Close")).toBeFocused();
  await expect(page.locator("[name=city]")).toHaveAttribute("inert");
});

test("a form with an id and children among its controls can be a host or a part", async ({ page, show }) => {
  const controls = '<input type="hidden" name="id" value="7"><input type="hidden" name="children" value="2">';
  await show(`<form class="steps-js">${controls}<p data-part="content">One</p><p data-part="content">Two</p>
      <button data-part="next-trigger">Next</button></form>
    <form class="tabs-js">${controls}<p data-label="A">First</p><p data-label="B">Second</p></form>
    <div class="dialog-js"><button data-part="trigger">Edit</button><form id="edit" data-part="content">${controls}<h2>Room</h2></form></div>`);
  await activate(page, "Next");
  await expect(page.getByText("Two")).toBeVisible();
  await page.getByRole("tab", { name: "B" }).press("Enter");
  await expect(page.getByText("Second")).toBeVisible();
  await activate(page, "Edit");
  await expect(page.locator("[aria-haspopup=dialog]")).toHaveAttribute("aria-controls", "edit");
  await expect(button(page, "Close")).toBeFocused();
});
