/** Walks through the gallery's application, which must be made of Partwise's parts and htmx alone. */
import { readFileSync } from "node:fs";
import { axeViolations, expect, mounted, test } from "../support/fixtures.js";
import { button, menuItem, press } from "../support/markup.js";

const textbox = (page, name) => page.getByRole("textbox", { name, exact: true });
const rowOf = (page, id) => page.locator(`#order-${id}`);
const numbers = (page) => page.locator("#rows tr:visible th");
const toast = (page, text) => page.locator(".toast-js").getByText(text).first();

async function visit(page, path = "orders.html") {
  await page.goto(`/gallery/${path}`);
  await mounted(page);
}

/** Waits until htmx has nothing on its way, and the new rows have mounted. */
async function settled(page) {
  await expect(page.locator(".htmx-request, .htmx-swapping, .htmx-settling, .htmx-added")).toHaveCount(0);
  await mounted(page);
}

async function expectEditor(page, name) {
  await expect(page.getByRole("dialog", { name })).toBeVisible();
  await expect(textbox(page, "Customer")).toBeFocused();
  await settled(page);
}

test("it has no script or stylesheet of its own, and no class that the theme lacks", async ({ page, request }) => {
  const theme = readFileSync("dist/partwise.prefixed.css", "utf8");
  const htmx = await (await request.get("/gallery/htmx.js")).text();
  expect(htmx).toBe(readFileSync("node_modules/htmx2/dist/htmx.min.js", "utf8"));
  for (const path of ["orders.html?edit=1041", "orders-settings.html"]) {
    const html = await (await request.get(`/gallery/${path}`)).text();
    const tags = html.match(/<(script|style|link)\b[^>]*>/g).filter((tag) => !/application\/json|rel="icon"/.test(tag));
    expect(tags).toEqual([
      '<link rel="stylesheet" href="/dist/partwise.css">',
      '<script type="module" src="/dist/partwise.js">',
      '<script defer src="htmx.js">',
    ]);
    expect(html.match(/\s(style|on\w+|hx-on[\w:-]*)=|"(js|javascript):/g)).toBeNull();
    const classes = [...html.matchAll(/class="([^"]+)"/g)].flatMap(([, list]) => list.split(" "));
    expect(classes.filter((name) => !name.endsWith("-js") && !theme.includes(`.${name}`))).toEqual([]);
    await visit(page, path);
    expect(await axeViolations(page)).toEqual([]);
  }
});

test("by pointer", async ({ page, errors }) => {
  await visit(page);
  await button(page, "Total").click();
  await expect(numbers(page).first()).toHaveText("#1045");
  await page.getByRole("combobox", { name: "Status filter" }).click();
  await page.getByRole("option", { name: "Packed" }).click();
  await expect(numbers(page), "the sort outlasts the server's filter").toHaveText(["#1048", "#1046", "#1042"]);
  await settled(page);

  await rowOf(page, 1048).getByRole("checkbox").click();
  await rowOf(page, 1046)
    .getByRole("checkbox")
    .click({ modifiers: ["Shift"] });
  await button(page, "Mark as shipped").click();
  await expect(toast(page, "2 orders are marked as shipped.")).toBeVisible();
  await expect(numbers(page)).toHaveText(["#1042"]);
  await settled(page);

  await page.getByRole("link", { name: "#1042" }).click();
  await expectEditor(page, "Order 1042");
  await button(page, "Remove line 1").click();
  await button(page, "Add a line").click();
  await button(page, "Save the order").click();
  const product = page.getByRole("combobox", { name: "Product 2" });
  await expect(product).toHaveAttribute("aria-invalid", "true");
  await product.click();
  await page.getByRole("option", { name: "Paper cups" }).click();
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.message()));
  await button(page, "Cancel").click();
  expect(await asked).toContain("unsaved changes");

  await textbox(page, "Customer").fill("Harbour Bakery");
  await textbox(page, "Due").fill("8/1/2027");
  await button(page, "Save the order").click();
  await expect(textbox(page, "Due")).toHaveAccessibleDescription(/already has an order/);
  await expect(textbox(page, "Due")).toBeFocused();
  expect(errors.splice(0)).toEqual([expect.stringContaining("422")]);
  await settled(page);
  await textbox(page, "Due").fill("9/1/2027");
  await button(page, "Save the order").click();
  await expect(rowOf(page, 1042)).toContainText(/Harbour Bakery\s*Packed\s*9 Jan 2027\s*€116.00/);
  await expect(page.getByRole("link", { name: "#1042" })).toBeFocused();
  await settled(page);

  await button(page, "Actions for order 1042").click();
  await menuItem(page, "Delete").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No order fits these filters.")).toBeVisible();

  await button(page, "Navigation").click();
  await page.getByRole("link", { name: "Settings" }).click();
  await expect(button(page, "Navigation")).toHaveAttribute("aria-expanded", "false");
  await page.getByText("Dark", { exact: true }).click();
  await button(page, "Save the settings").click();
  await expect(toast(page, "The settings are saved.")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("by keyboard", async ({ page }) => {
  const type = (text) => page.keyboard.type(text);
  await visit(page);
  await press(page, "n");
  await expectEditor(page, "New order");
  await type("Quay Café");
  await press(page, "Tab");
  await type("3/3/2027");
  await press(page, "Tab", "Tab", "Tab", "Enter");
  await expect(page.getByRole("listbox", { name: "Product 1" })).toBeVisible();
  await type("gr");
  await press(page, "Enter", "Control+s");
  await expect(rowOf(page, 1051)).toContainText(/Quay Café\s*New\s*3 Mar 2027\s*€389.00/);
  await expect(page.getByRole("dialog")).toBeHidden();
  await settled(page);

  await press(page, "/");
  await type("cafe");
  await expect(numbers(page)).toHaveText(["#1043", "#1051"]);
  const first = rowOf(page, 1043).getByRole("checkbox");
  for (let stops = 0; stops < 15 && !(await first.evaluate((box) => box.matches(":focus"))); stops++)
    await press(page, "Tab");
  await press(page, "Tab", "Tab", "Enter", "End", "Enter");
  await expect(page.getByRole("alertdialog", { name: "Delete order 1043?" })).toBeVisible();
  await press(page, "Tab", "Enter");
  await expect(numbers(page)).toHaveText(["#1051"]);
  await expect(button(page, "Actions for order 1051")).toBeFocused();
  await settled(page);

  await press(page, "Shift+Tab", "Shift+Tab", "Space", "Tab", "Tab", "Tab", "Tab", "Enter");
  await expect(page.getByRole("alertdialog", { name: "Delete the selected orders?" })).toBeVisible();
  await press(page, "Tab", "Enter");
  await expect(toast(page, "Order 1051 is deleted.")).toBeVisible();
  await expect(numbers(page)).toHaveCount(0);

  await press(page, "Control+k");
  await type("ferry");
  await expect(page.getByRole("option", { name: /Ferry Canteen/ })).toHaveAttribute("data-highlighted");
  await press(page, "Enter");
  await expectEditor(page, "Order 1049");
  await press(page, "Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await press(page, "g", "s");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Settings");
});

test("a range of days asks the server once", async ({ page }) => {
  await visit(page, "orders.html?from=2027-01-08&to=2027-01-09");
  const asked = [];
  page.on("request", (request) => request.url().includes("from=") && asked.push(new URL(request.url()).search));
  await button(page, "Open calendar").click();
  for (const day of ["2027-01-25", "2027-02-02"])
    await page.locator(`[data-value="${day}"][role=button]:visible`).click();
  await expect(numbers(page)).toHaveText(["#1047", "#1048", "#1049"]);
  expect(asked).toEqual(["?status=&from=2027-01-25&to=2027-02-02"]);
});
