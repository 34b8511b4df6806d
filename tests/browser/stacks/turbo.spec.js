import { send } from "../../../scripts/server/http.mjs";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { button, highlighted, menu, menuItem, press } from "../support/markup.js";
import { expectBox, expectMenuWorks, pageOf, widgets } from "./app.js";

const head =
  '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script><meta name="turbo-prefetch" content="false">';

test("Drive visits, and restores its snapshots closed and with their values", async ({ page, server }) => {
  server.routes.set(
    "/one",
    pageOf(widgets("One") + menu({ id: "nav", label: "Go", items: '<a data-part="item" href="/two">Two</a>' }), head),
  );
  server.routes.set("/two", pageOf(`<h1 data-page-focus>Page two</h1>${widgets("Second")}`, head));
  await page.goto("/one");
  await mounted(page);
  await page.evaluate(() => window.log.push("same document"));
  await page.locator("#box").click();
  await button(page, "Go").press("Enter");
  await press(page, "Enter");
  await expect(page.getByRole("heading")).toBeFocused();
  for (let round = 0; round < 5; round++) {
    if (round) await page.goForward();
    await button(page, "Second").click();
    await page.goBack();
    await expectMenuWorks(page, "One");
    await expectBox(page, true);
  }
  expect(await page.evaluate(() => window.log)).toEqual(["same document"]);
});

test("Frames and Streams bring working components", async ({ page, show, server }) => {
  server.routes.set("/frame", `<turbo-frame id="frame">${widgets("Framed")}</turbo-frame>`);
  server.routes.set("/stream", (_, response) => {
    const stream = `<turbo-stream action="replace" target="menu"><template>${menu({ label: "Streamed" })}</template></turbo-stream>`;
    send(response, stream, { type: "text/vnd.turbo-stream.html" });
  });
  const items = '<a data-part="item" href="/frame">Load</a>';
  await show(
    `<turbo-frame id="frame">${menu({ items })}</turbo-frame><form action="/stream" method="post"><button>Stream</button></form>`,
    { head, theme: true },
  );
  await button(page, "Open").click();
  await menuItem(page, "Load").click();
  await expectMenuWorks(page, "Framed");
  await button(page, "Stream").click();
  await expectMenuWorks(page, "Streamed");
});

test("a morphing refresh keeps a menu in use and the visitor's value, unless the server changed it", async ({
  page,
  server,
}) => {
  const serve = (checked) =>
    server.routes.set(
      "/morph",
      pageOf(widgets("Open", checked), `${head}<meta name="turbo-refresh-method" content="morph">`),
    );
  const refresh = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("turbo:morph", () => resolve(), { once: true });
          window.Turbo.visit(location.href, { action: "replace" });
        }),
    );
  serve("");
  await page.goto("/morph");
  await mounted(page);
  await page.locator("#box").click();
  await button(page, "Open").press("Enter");
  await press(page, "ArrowDown");
  await refresh();
  await frames(page);
  await expect(highlighted(page)).toHaveText("Paste");
  await expect(page.getByRole("menu")).toBeInViewport();
  await press(page, "Escape");
  await expectBox(page, true);
  for (const checked of ["checked", ""]) {
    serve(checked);
    await refresh();
    await expectBox(page, !!checked);
  }
  await expectMenuWorks(page, "Open");
});
