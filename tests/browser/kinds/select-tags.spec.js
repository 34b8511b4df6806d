import { expect, mounted, posted, test } from "../support/fixtures.js";

const select = (attributes) => `<form><div id="s" class="select select-js" ${attributes} data-placeholder="None">
  <label for="n">Labels</label><select id="n" name="labels" multiple>
  <option selected>Fragile</option><option selected>&lt;b&gt;Gift</option><option>Express</option></select></div></form>`;

/** The name and the value that the browser gives a screen reader. */
async function spoken(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  const { name, value } = nodes.find(({ role }) => role?.value === "combobox");
  return [name.value, value.value];
}

test("data-tags shows each choice as a tag, idle and running, and sounds as it does without", async ({
  page,
  show,
}) => {
  const tags = page.locator("[data-part=tag]");
  const trigger = page.getByRole("combobox");
  await show(select(""), { theme: true });
  await expect(tags).toHaveCount(0);
  const plain = await spoken(page);

  await show(select("data-tags"), { theme: true });
  await expect(page.locator("[data-part=content]")).toHaveCount(0);
  await expect(tags).toHaveText(["Fragile, ", "<b>Gift"]);
  await expect(trigger).toHaveCSS("height", "36px");
  expect(await spoken(page)).toEqual(plain);

  await trigger.click();
  await page.getByRole("option", { name: "Express" }).click();
  await expect(tags).toHaveText([/Fragile/, /Gift/, "Express"]);
  expect(await posted(page)).toHaveLength(3);
  for (const name of ["Express", "Gift", "Fragile"]) await page.getByRole("option", { name }).click();
  await expect(trigger).toHaveText("None");
  await page.keyboard.press("Escape");

  await page.evaluate(() => document.forms[0].reset());
  await expect(tags).toHaveCount(2);
  await mounted(page);
  expect(await spoken(page)).toEqual(plain);
  await page.locator("#s").evaluate((host) => host.removeAttribute("data-tags"));
  await expect(tags).toHaveCount(0);
  await expect(trigger).toHaveText("Fragile, <b>Gift");
});
