import { expect, test } from "./support/fixtures.js";
import { walkApp } from "./walks/index.js";

walkApp(["json"]);

test("a form drawn from the OpenAPI document shows the server's errors and saves", async ({ page }) => {
  await page.goto("/orders/new");
  const box = (name) => page.getByRole("textbox", { name, exact: true });
  const number = (name) => page.getByRole("spinbutton", { name, exact: true });
  const save = () => page.getByRole("button", { name: "Speichern" }).click();
  await box("Title").fill("Nachschub");
  await number("Supplier Id").fill("2");
  for (const label of ["West", "Pickup", "Bulky"]) await page.getByText(label, { exact: true }).click();
  await box("Delivery On").fill("1.12.2027");
  await number("Weight").fill("1.250,5");
  await page.getByRole("button", { name: "Zeile hinzufügen" }).click();
  await page.keyboard.type("Kupferrohr");
  await number("Quantity").fill("7");
  await save();
  await expect(box("Article")).toHaveAccessibleDescription(/Dieser Artikel ist ausverkauft/);
  await box("Article").fill("Folie");
  await save();
  await page.waitForURL(/\/orders\/\d+\/edit/);
  expect(await (await page.request.get(page.url().replace("/edit", ""))).json()).toMatchObject({
    ...{ title: "Nachschub", supplier_id: 2, warehouse: "west", shipping: "pickup", labels: ["bulky"], notify: false },
    ...{ delivery_on: "2027-12-01", lines: [{ article: "Folie", quantity: 7 }] },
  });
  await expect(number("Gewicht")).toHaveValue("1.250,5");
});
