/** Back, where the browser loads the page anew. It restores no control that Partwise generated. */
import { expectPosted, retype } from "../support/entry.js";
import { documentOf, expect, mounted, test } from "../support/fixtures.js";
import { option } from "../support/lists.js";
import { button, jsonScript } from "../support/markup.js";

const GENERATED = `<div class="number-input-js" data-name="count" data-default-value="1"></div>
  <div class="toggle-group-js" data-name="side"><button type="button">Left</button><button type="button">Right</button></div>
  <div class="select-js" data-name="city" data-json="cities" data-aria-label="City"></div>
  ${jsonScript("cities", ["Lima", "Oslo"])}
  <label>Note <input name="note"></label>`;

async function visit(page, server, inner, attributes = "") {
  server.routes.set("/page", documentOf(`<form action="/echo" ${attributes}>${inner}<button>Send</button></form>`));
  await page.goto("/page");
  await mounted(page);
}

async function fillIn(page) {
  await retype(page.getByRole("spinbutton"), "42");
  await page.getByRole("radio", { name: "Right" }).click();
  await page.getByRole("combobox").click();
  await option(page, "Oslo").click();
  await page.getByLabel("Note").fill("Soon");
}

async function send(page) {
  await button(page, "Send").click();
  await page.waitForURL(/echo/);
}

const stored = (page) => page.evaluate(() => JSON.stringify(sessionStorage));

test("generated fields come back with the plain ones beside them, and reset to the server's", async ({
  page,
  server,
}) => {
  await visit(page, server, GENERATED);
  await fillIn(page);
  await send(page);
  await page.goBack();
  await expectPosted(page, "count=42", "side=Right", "city=Oslo", "note=Soon");
  await expect(page.getByRole("combobox")).toHaveText("Oslo");
  await expect(page.getByRole("radio", { name: "Right" })).toBeChecked();
  await page.evaluate(() => document.forms[0].reset());
  await expectPosted(page, "count=1", "note=");
});

test("a new visit and a reload start from the server's values", async ({ page, server }) => {
  await visit(page, server, GENERATED);
  await fillIn(page);
  await page.reload();
  await mounted(page);
  await expectPosted(page, "count=1", "note=");
  await fillIn(page);
  await send(page);
  await visit(page, server, GENERATED);
  await expectPosted(page, "count=1", "note=");
});

test("secrets, and forms with autocomplete off, are not stored", async ({ page, server }) => {
  const secrets = `<div class="pin-input-js" data-name="pin" data-count="4" data-mask></div>
    <div class="password-input-js"><input type="password" name="word" aria-label="Word"></div>
    <input name="card" autocomplete="cc-number" aria-label="Card">`;
  await visit(page, server, GENERATED + secrets);
  await fillIn(page);
  await page.locator(".pin-input-js [data-part=input]").first().click();
  await page.keyboard.type("7391", { delay: 20 });
  await page.getByLabel("Word", { exact: true }).fill("staple");
  await button(page, "Show password").click();
  await page.getByLabel("Card").fill("4111111111111111");
  await page.goto("/echo");
  expect(await stored(page)).toContain("Soon");
  expect(await stored(page)).not.toMatch(/"7391|staple|41111111/);

  await page.evaluate(() => sessionStorage.clear());
  await visit(page, server, GENERATED, 'autocomplete="off"');
  await fillIn(page);
  await send(page);
  expect(await stored(page)).toBe("{}");
});
