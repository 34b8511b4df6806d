import { mounted } from "../../browser/support/fixtures.js";
import { expect, test } from "../support/fixtures.js";

async function openMenu(page, id) {
  await page.goto("/orders");
  await mounted(page);
  await page.getByRole("button", { name: `Aktionen für Bestellung ${id}`, exact: true }).press("Enter");
  await expect(page.getByRole("menuitem", { name: "Bearbeiten" })).toHaveAttribute("data-highlighted");
  await expect(page.getByRole("menu")).toBeFocused();
}

export function walkList() {
  test("a row's menu leads to its form", async ({ app, page }) => {
    const id = app.takeOrder();
    await openMenu(page, id);
    await page.keyboard.press("Enter");
    await expect(page.getByLabel("Bezeichnung")).toHaveValue(`Bestellung ${id}`);
  });

  test("a row's menu deletes it, by key and by pointer", async ({ app, page }) => {
    const gestures = [
      () => page.keyboard.press("ArrowDown").then(() => page.keyboard.press("Enter")),
      () => page.getByRole("menuitem", { name: "Löschen" }).click(),
    ];
    for (const chooseDelete of gestures) {
      const id = app.takeOrder();
      await openMenu(page, id);
      await chooseDelete();
      await expect(page.getByText("Bestellung gelöscht.")).toBeVisible();
      expect((await page.request.get(`/orders/${id}`)).status()).toBe(404);
    }
  });
}
