import { send } from "../../../scripts/server/http.mjs";
import { command, expect, expectReport, frames, mounted, record, test } from "../support/fixtures.js";
import { chunkUrl } from "../support/loading.js";
import { button, press } from "../support/markup.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import { boxOf, isOnTop } from "../support/pointer.js";

// A fake clock belongs to the context, and parts of it would stay behind in a shared one.
test.use({ reuseContext: false });

const host = (attributes = 'id="toasts" data-duration="0"', inner = '<div data-part="group"></div>') =>
  `<div class="toast toast-js" ${attributes}>${inner}</div>`;

const titles = (page, within = "") => page.locator(`${within} [data-part=root][data-state=open] [data-part=title]`);
const raise = (locator, detail) =>
  locator.evaluate(
    (element, detail) => void element.dispatchEvent(new CustomEvent("toast:create", { detail, bubbles: true })),
    detail,
  );

test("has Corex's functions, which work from the first moment", async ({ page, show }) => {
  await show(host() + host('id="top" data-placement="top" data-duration="0"'), { script: false });
  await page.evaluate(async () => {
    window.toast = await import("/dist/components/toast.js");
    window.id = window.toast.createLoadingToast("Working", "<b>Wait</b>");
    window.toast.createToast({ title: "Up", groupId: "top", onStatusChange: ({ status }) => window.log.push(status) });
    window.toast.updateToast("nobody", { title: "Ghost" });
  });
  await expect(titles(page, "#toasts")).toHaveText(["Working"]);
  await expect(titles(page, "#top")).toHaveText(["Up"]);
  await page.evaluate(() => window.toast.updateToast(window.id, { title: "Done", type: "success" }));
  await expect(page.locator("[data-type=success]")).toHaveText(/Done<b>Wait<\/b>/);
  await page.evaluate(() => window.toast.dismissToast());
  await expect(page.getByRole("status")).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => window.log)).toEqual(["visible", "dismissing", "unmounted"]);
  await expect(page.evaluate(() => window.toast.createToast({ title: "A", groupId: "no" }))).rejects.toThrow(/id="no"/);
});

test("toast:create raises one toast from anywhere, in every shape", async ({ page, show, errors }) => {
  await show(`${host()}${host('id="other" data-duration="0"')}<div class="avatar-js"><i></i></div>`);
  await raise(page.locator("#toasts"), { title: "Host" });
  await command(page.locator("#toasts"), "toast:create", { value: { title: "Command" } });
  await raise(page.locator("body"), { value: "Text" });
  await raise(page.locator("i"), { value: [{ message: "A", level: "danger" }, "B"] });
  await raise(page.locator("body"), { title: "Named", groupId: "other" });
  await raise(page.locator("#other [data-part=group]"), { value: "Inside" });
  await expect(titles(page, "#toasts")).toHaveText(["B", "A", "Text", "Command", "Host"]);
  await expect(titles(page, "#other")).toHaveText(["Inside", "Named"]);
  await expect(page.locator("[data-type=error]")).toHaveCount(1);
  await raise(page.locator("body"), { type: "info" });
  await expectReport(errors, /a toast has no text/);
});

test("an HX-Trigger header raises one, even while the code still loads", async ({ page, show, server }) => {
  const headers = { "HX-Trigger": JSON.stringify({ "toast:create": { title: "Saved", type: "success" } }) };
  server.routes.set("/save", (_, response) => send(response, "", { headers }));
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(chunkUrl("toast.js"), (route) => held.then(() => route.continue()));
  await show(`<button hx-post="/save">Save</button>${host()}`, {
    wait: false,
    head: '<script src="/node_modules/htmx2/dist/htmx.js"></script>',
  });
  await page.locator("button").click();
  await expect(page.locator("button")).toBeEmpty();
  release();
  await expect(titles(page)).toHaveText(["Saved"]);
  await page.locator("[hx-post]").click();
  await expect(titles(page)).toHaveText(["Saved", "Saved"]);
});

test("shows what the server printed, then and later, but not again from a snapshot", async ({ page, show }) => {
  const flash = (text, attributes = "") => `<p data-part="flash" ${attributes}>${text}</p>`;
  const append = (selector, html) =>
    page.locator(selector).evaluate((each, html) => each.insertAdjacentHTML("beforeend", html), html);
  await show(`<main>${host(undefined, flash("Welcome", 'data-type="notice"') + flash(" "))}</main>`);
  await append("#toasts", flash("Details", 'data-title="Later"'));
  await append("body", '<script type="application/json" data-toast>[{"title": "Script"}]</script>');
  await expect(titles(page)).toHaveText(["Script", "Later", "Welcome"]);
  await expect(page.getByRole("status", { name: "Later" })).toHaveAccessibleDescription("Details");
  await page.locator("main").evaluate((main) => {
    main.innerHTML = `${main.innerHTML}`;
  });
  await mounted(page);
  await expect(page.getByRole("status")).toHaveCount(0);
});

test("waits under the pointer, and goes when its time is up", async ({ page, show }) => {
  await page.clock.install();
  await show(host('id="toasts" data-duration="60000"'), { theme: true, dir: "rtl" });
  await raise(page.locator("body"), { value: "One" });
  await expect.poll(async () => (await boxOf(page.getByRole("status")))[0]).toBe(16);
  await page.getByRole("status").hover();
  await expect(page.getByRole("status")).toHaveAttribute("data-paused");
  await page.clock.fastForward(120_000);
  await expect(titles(page)).toHaveText(["One"]);
  await page.mouse.move(500, 0);
  await expect(page.getByRole("status")).not.toHaveAttribute("data-paused");
  await page.clock.fastForward(61_000);
  // Only that it closes: its removal waits for frames, which a fake clock delays by seconds on a busy machine.
  await expect(titles(page)).toHaveCount(0);
});

test("one whose time is up makes room for the next", async ({ page, show }) => {
  await show(host('id="toasts" data-max="1" data-duration="0"'), { theme: true });
  await raise(page.locator("body"), { value: [{ title: "One", duration: 200 }, "Two", "Three"] });
  await expect(titles(page)).toHaveText(["Two"]);
});

test("queues past its limit, and answers keys and actions", async ({ page, show }) => {
  await show(`<input>${host('id="toasts" data-max="1" data-duration="0"')}`, { theme: true });
  const log = await record(page, "toast:action");
  await raise(page.locator("body"), {
    value: ["One", { title: "Two", id: "two", action: { label: "Undo" } }, "Three"],
  });
  await expect(titles(page)).toHaveText(["One"]);
  await button(page, "Dismiss notification").click();
  await button(page, "Undo").click();
  await expect(titles(page)).toHaveText(["Three"]);
  expect(await log()).toEqual([["toast:action", { id: "two" }]]);
  await page.locator("input").click();
  await press(page, "Alt+t", "Tab", "Escape");
  await expect(page.getByRole("status")).toHaveCount(0);
  await expect(page.locator("input")).toBeFocused();
});

test("its toasts outlive a morph", async ({ page, show }) => {
  await show(`<main>${host()}</main>`, { head: MORPH_SCRIPTS });
  await raise(page.locator("body"), { value: ["One", "Two"] });
  for (const morph of Object.values(MORPHS)) {
    await page.evaluate(morph, host());
    await expect(titles(page)).toHaveText(["Two", "One"]);
  }
  await button(page, "Dismiss notification").first().click();
  await expect(titles(page)).toHaveText(["One"]);
});

test("lies above a modal dialog, and is dismissed without closing it", async ({ page, show }) => {
  await show(
    `${host()}<div class="dialog-js"><button data-part="trigger">Open</button><div data-part="content" aria-label="D"></div></div>`,
  );
  await raise(page.locator("body"), { title: "Before" });
  await button(page, "Open").click();
  await expect.poll(() => isOnTop(page.getByRole("status"))).toBe(true);
  await button(page, "Dismiss notification").click();
  await expect(page.getByRole("status")).toHaveCount(0);
  await expect(page.getByRole("dialog")).toBeVisible();
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a tap on a toast or its close button does not stop the clocks", async ({ page, show }) => {
    await show(`<button commandfor="t" command="--create" data-title="Saved" data-duration="600000">Save</button>
      <div id="t" class="toast toast-js"></div>`);
    for (let count = 0; count < 2; count++) await page.getByRole("button", { name: "Save" }).tap();
    await page.getByRole("button", { name: "Dismiss" }).first().tap();
    await expect(page.getByRole("status")).toHaveCount(1);
    await page.getByText("Saved").tap();
    await frames(page);
    await expect(page.getByRole("status")).not.toHaveAttribute("data-paused");
    await page.getByText("Saved").hover();
    await expect(page.getByRole("status")).toHaveAttribute("data-paused");
  });
});

test("a command that names the type reads its options as create does", async ({ page, show }) => {
  await show(host('id="toasts"'));
  await command(page.locator("#toasts"), "toast:error", { value: { message: "Declined", duration: 0 } });
  await expect(titles(page)).toHaveText(["Declined"]);
  const shown = await page.evaluate(async () => (await window.Partwise.get("toasts")).getVisibleToasts());
  expect(shown).toMatchObject([{ type: "error", duration: Number.POSITIVE_INFINITY }]);
});
