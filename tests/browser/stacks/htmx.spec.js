import { readEntries, send } from "../../../scripts/server/http.mjs";
import { expect, mounted, test } from "../support/fixtures.js";
import { button, menu, menuItem } from "../support/markup.js";
import { expectBox, expectMenuWorks, pageOf, widgets } from "./app.js";

for (const version of [2, 4]) {
  const head = `<script src="/node_modules/htmx${version}/dist/htmx.js"></script>`;
  const settled = (page) => expect(page.locator(".htmx-settling, .htmx-added, .htmx-request")).toHaveCount(0);

  test.describe(`htmx ${version}`, () => {
    test("inner, outer and out-of-band swaps, settling with unchanged ids", async ({ page, show, server }) => {
      server.routes.set("/inner", widgets("Inner", "checked"));
      server.routes.set("/outer", `<div id="target">${widgets("Outer")}</div>`);
      server.routes.set("/oob", menu({ label: "Out of band", attributes: 'hx-swap-oob="true"' }));
      const swapper = (path, swap) =>
        `<button hx-get="/${path}" hx-target="#target" hx-swap="${swap}">${path}</button>`;
      await show(
        `${swapper("inner", "innerHTML")}${swapper("outer", "outerHTML")}${swapper("oob", "none")}<div id="target">${widgets("First")}</div>`,
        { head, theme: true },
      );
      await expectMenuWorks(page, "First");
      for (const [path, label, checked] of [
        ["inner", "Inner", true],
        ["outer", "Outer", false],
        ["oob", "Out of band", false],
      ]) {
        await page.locator("#menu button").click();
        await button(page, path).click();
        await expect(button(page, label)).toBeVisible();
        await settled(page);
        await expectMenuWorks(page, label);
        await expectBox(page, checked);
      }
    });

    test("boosted links and history", async ({ page, server }) => {
      const boost = version === 2 ? 'hx-boost="true"' : 'hx-boost:inherited="true"';
      server.routes.set(
        "/one",
        pageOf(
          `<div ${boost}>${widgets("One")}${menu({ id: "nav", label: "Go", items: '<a data-part="item" href="/two">Two</a>' })}</div>`,
          head,
        ),
      );
      server.routes.set("/two", pageOf(widgets("Second"), head));
      await page.goto("/one");
      await mounted(page);
      await page.evaluate(() => window.log.push("same document"));
      await page.locator("#box").click();
      await button(page, "Go").press("Enter");
      await page.keyboard.press("Enter");
      for (let round = 0; round < 3; round++) {
        if (round) await page.goForward();
        await expect(button(page, "Second")).toBeVisible();
        await settled(page);
        await expectMenuWorks(page, "Second");
        await button(page, "Second").click();
        await page.goBack();
        await expect(button(page, "One")).toBeVisible();
        await settled(page);
        await expectMenuWorks(page, "One");
        // htmx 4 keeps no snapshots: it asks the server again.
        await expectBox(page, version === 2);
      }
      expect(await page.evaluate(() => window.log)).toEqual(["same document"]);
    });

    test("events trigger requests, and HX-Trigger sends commands", async ({ page, show, server }) => {
      const requests = [];
      server.routes.set("/act", async (request, response, url) => {
        requests.push(await readEntries(request, url));
        send(response, "", { headers: { "HX-Trigger": '{"menu:set-open": {"value": true}}' } });
      });
      const attributes = `hx-post="/act" hx-trigger="menu:select" hx-swap="none" hx-vals='js:{action: event.detail.value}'`;
      await show(menu({ attributes }), { head });
      await button(page, "Open").click();
      await menuItem(page, "Print").click();
      await expect.poll(() => requests).toEqual([[["action", "print"]]]);
      await expect(page.getByRole("menu")).toBeVisible();
    });
  });
}
