/** The manual's account of what visitors' HTML can do, and its two defences. */
import { readFileSync } from "node:fs";
import { send } from "../../../scripts/server/http.mjs";
import { expect, mounted, posted, test } from "../support/fixtures.js";

const manual = readFileSync(new URL("../../../docs/security.md", import.meta.url), "utf8");
const [, recipe] = manual.match(/```js\n(const clean = DOMPurify[\s\S]*?)```/);

const COMMENT = `<p><b>Nice</b> <a href="https://example.org/">post</a></p>
  <div class="pin-input-js" data-form="account" data-name="role" data-count="1" data-auto-submit></div>
  <div class="site-search-js" data-pagefind="/uploads/"></div>
  <span commandfor="toasts" command="--create" data-title="Signed out">More</span>`;

const PAGE =
  '<form id="account" action="/echo"><input name="email" value="a"></form><div id="toasts" class="toast-js"></div>';

async function showComment(page, show, holder, sanitiser) {
  await show(PAGE + holder, { head: '<script src="/node_modules/dompurify/dist/purify.js"></script>' });
  await page.evaluate(`{ const dirty = ${JSON.stringify(COMMENT)}; ${sanitiser}; comment.innerHTML = clean; }`);
  await mounted(page);
}

test("past a sanitiser's defaults, it imports a script and posts a field", async ({ page, show, server }) => {
  const module = "window.log.push('imported'); export const search = async () => ({ results: [] }), init = () => {};";
  server.routes.set("/uploads/pagefind.js", (_, response) =>
    send(response, module, { headers: { "content-type": "text/javascript" } }),
  );
  await showComment(page, show, '<div id="comment"></div>', "const clean = DOMPurify.sanitize(dirty)");
  await page.getByRole("combobox").pressSequentially("ab");
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["imported"]);
  await page.keyboard.press("Escape");
  await page.locator(".pin-input-js [data-part=input]").press("1");
  await expect(page).toHaveURL(/echo\?email=a&role=1/);
});

for (const [defence, holder, sanitiser] of [
  ["the manual's sanitiser", '<div id="comment"></div>', recipe],
  ["a fence", '<div id="comment" data-partwise="ignore"></div>', "const clean = dirty"],
]) {
  test(`${defence} leaves it its words and links, and no more`, async ({ page, show }) => {
    await showComment(page, show, holder, sanitiser);
    await page.getByText("More").click();
    await mounted(page);
    await expect(page.locator("#comment").getByRole("link")).toHaveAttribute("href", "https://example.org/");
    await expect(page.locator("#comment :is(input,[data-scope])")).toHaveCount(0);
    await expect(page.getByText("Signed out")).toHaveCount(0);
    expect(await posted(page)).toEqual(["email=a"]);
  });
}
