/** Runs the code of the manual's walk-throughs, as it stands on their pages. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks, readPage } from "../../../scripts/manual/pages.mjs";
import { send } from "../../../scripts/server/http.mjs";
import { projectRoot } from "../../../scripts/server/server.mjs";
import { freePort } from "../../stacks/support/app.js";
import { inspect } from "../support/debugging.js";
import { axeViolations, command, expect, mounted, record, STRICT_POLICY, test } from "../support/fixtures.js";
import { button, menuItem } from "../support/markup.js";

const codeOf = (path, wanted) =>
  codeBlocks(readPage(path)).flatMap(({ language, code }) => (language === wanted ? code.trim() : []));

const tutorialTest = test.extend({
  /** The reader's folder after step 2, with the tutorial's server running in it. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async project({}, use, info) {
    const cwd = info.outputPath("orders");
    mkdirSync(cwd);
    const [, copyArguments] = codeOf("docs/tutorial.md", "sh")[0].match(/^npx partwise (.*)/m);
    execFileSync(process.execPath, [join(projectRoot, "dist/cli.js"), ...copyArguments.split(" ")], { cwd });
    writeFileSync(join(cwd, "server.mjs"), codeOf("docs/tutorial.md", "js")[0]);
    const env = { ...process.env, PORT: await freePort() };
    const server = spawn(process.execPath, ["server.mjs"], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
    const [greeting] = await once(server.stdout, "data");
    await use({ folder: cwd, url: String(greeting).match(/http\S+/)[0] });
    server.kill();
  },
});

tutorialTest("the tutorial ends in a saved order", async ({ page, errors, project }) => {
  const [plain, combobox, datePicker, checked, sending] = codeOf("docs/tutorial.md", "html");
  const [[hint], [saved]] = ["text", "json"].map((language) => codeOf("docs/tutorial.md", language));
  const open = async (html) => {
    writeFileSync(join(project.folder, "public/index.html"), html);
    await page.goto(project.url);
    await mounted(page);
  };
  const customer = page.getByRole("textbox", { name: "Customer" });
  const delivery = page.getByRole("textbox", { name: "Delivery" });
  const save = button(page, "Save the order");

  await open(plain);
  await expect(save).toBeVisible();
  expect(errors).toEqual([]);

  const withComponents = plain.replace("<div>", combobox).replace("<div>", datePicker);
  await open(withComponents.replace("date-picker-js", "datepicker-js"));
  await expect.poll(() => errors).toEqual([expect.stringContaining(hint)]);
  errors.length = 0;

  const withSchema = withComponents.replace(/<form.*>/, checked);
  await open(withSchema);
  await save.click();
  const summary = page.locator("[data-part=error-summary]");
  await expect(summary).toBeFocused();
  await expect(summary.getByRole("link")).toHaveCount(3);
  expect(await axeViolations(page)).toEqual([]);

  await open(withSchema.replace(/<form.*>/, sending));
  await customer.fill("Harbour Bakery");
  await page.getByRole("combobox", { name: "Bread" }).pressSequentially("rye");
  await expect(page.getByRole("option")).toHaveText(["Dark rye"]);
  await page.getByRole("option").click();
  await delivery.fill("7 March 2027");
  await save.click();
  await expect(delivery).toHaveAccessibleDescription(/We do not deliver on Sundays/);
  await expect(customer).toHaveValue("Harbour Bakery");
  expect(errors.splice(0)).toEqual([expect.stringContaining("422")]);

  await delivery.fill("8 March 2027");
  await save.click();
  await expect(page.locator("body")).toHaveText(saved);
  expect(readFileSync(join(project.folder, "orders.jsonl"), "utf8")).toBe(`${saved}\n`);
  // The list of orders is plain text, so the browser looks for an icon at the usual address.
  await page.goto("about:blank");
  expect(errors.splice(0).filter((error) => !error.includes("404"))).toEqual([]);
});

test("the kind that the manual builds works, and survives a morph", async ({ page, show, server }) => {
  const [markup] = codeOf("docs/writing-a-kind.md", "html");
  const [kind, usage] = codeOf("docs/writing-a-kind.md", "js");
  for (const [path, code] of Object.entries({ "/kind.js": kind, "/usage.js": usage }))
    server.routes.set(path, (_, response) => send(response, code, { type: "text/javascript; charset=utf-8" }));
  const body = `${markup}<script type="module" src="/kind.js"></script>`;
  const towns = page.getByRole("listitem");
  const host = page.locator("#towns");

  await show(body, { policy: STRICT_POLICY });
  await inspect(page);
  const events = await record(page, "show-more:reveal");
  await expect(towns).toHaveText(["Aarau", "Bergen"]);
  await button(page, "Show more (3 left)").press("Enter");
  await expect(towns).toHaveCount(4);
  await expect(page.getByText("Cork")).toBeFocused();
  await command(host, "show-more:more");
  await expect(towns).toHaveCount(5);
  await expect(page.getByRole("button")).toHaveCount(0);
  expect((await events()).map(([, { shown }]) => shown)).toEqual([4, 5]);

  await show(body, { head: '<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>' });
  const logged = page.waitForEvent("console");
  await page.evaluate(() => import("/usage.js").then(() => {}));
  expect((await logged).text()).toBe("4 towns show");
  const longer = markup.replace("</ul>", '<li data-part="item">Faro</li></ul>');
  await host.evaluate((element, html) => void window.Idiomorph.morph(element, html), longer);
  await expect(button(page, "Show more (2 left)")).toBeVisible();
  await host.evaluate((element) => element.setAttribute("data-step", "1"));
  await expect(towns).toHaveCount(2);
});

test("the README's first page works, and draws no report", async ({ page, server }) => {
  const [html] = codeOf("README.md", "html");
  const icon = '<link rel="icon" href="/assets/icon.svg">';
  server.routes.set("/readme", html.replaceAll("/partwise/", "/dist/").replace("<link", `${icon}<link`));
  await page.goto("/readme");
  await expect(page.locator("html[data-debug]")).toBeAttached();
  await inspect(page);
  const events = await record(page, "menu:select");
  await button(page, "Order").click();
  await menuItem(page, "Edit").click();
  expect((await events()).map(([, { value }]) => value)).toEqual(["edit"]);
});
