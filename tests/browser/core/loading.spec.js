import { kinds } from "../../../scripts/kinds.mjs";
import { command, expect, mounted, posted, record, test } from "../support/fixtures.js";
import { chunkUrl, delayChunks, loaderReady, plainName } from "../support/loading.js";
import { accordion, button, highlighted, menu, menuItem, press } from "../support/markup.js";

test("a page fetches the code of its own kinds only", async ({ page, show }) => {
  const files = [];
  page.on("request", (request) => request.url().includes("/dist/") && files.push(plainName(request.url())));
  await show(accordion());
  const named = ["popup", "field", ...kinds.map(({ name }) => name)].filter((name) => files.includes(`${name}.js`));
  expect(named).toEqual(["accordion"]);
});

const EARLY = {
  click: (page) => button(page, "Open").click(),
  command: (page) => command(page.locator("#menu"), "menu:set-open", { value: true }),
};

for (const [name, act] of Object.entries(EARLY)) {
  test(`a ${name} that comes while the chunk loads is not lost`, async ({ page, show }) => {
    const release = await delayChunks(page);
    await show(`<form action="/echo">${menu()}</form>`, { wait: false, theme: true });
    await loaderReady(page);
    await act(page);
    release();
    await expect(page.getByRole("menu")).toBeVisible();
  });
}

test("keys that come while the chunk loads are played in order", async ({ page, show }) => {
  const release = await delayChunks(page);
  await show(menu(), { wait: false });
  await loaderReady(page);
  await press(page, "Tab", "Enter", "ArrowDown");
  release();
  await expect(highlighted(page)).toHaveText("Paste");
});

for (const chunk of ["checkbox", "host"]) {
  test(`when ${chunk}.js fails, that is reported, the native control works, and a later click tries again`, async ({
    page,
    show,
    errors,
  }) => {
    await page.route(chunkUrl(`${chunk}.js`), (route) => route.abort(), { times: 1 });
    await show('<form><label class="checkbox-js"><input type="checkbox" name="a"> A</label></form>');
    expect(errors.splice(0).filter((error) => error.startsWith("Partwise"))).toEqual([
      expect.stringContaining("failed to load"),
    ]);
    await page.getByText("A").click();
    expect(await posted(page)).toEqual(["a=on"]);
    await expect(page.locator("label")).toHaveAttribute("data-state", "checked");
  });
}

test("the script can be loaded late, twice, as a classic script and from another origin", async ({
  page,
  show,
  server,
}) => {
  await show(menu(), { script: false });
  await page.addScriptTag({ type: "module", url: `${server.url.replace("127.0.0.1", "localhost")}/dist/partwise.js` });
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await page.addScriptTag({ url: "/dist/partwise.all.js" });
  await page.addScriptTag({ type: "module", url: "/dist/components/menu.js" });
  const log = await record(page, "menu:select");
  await button(page, "Open").click();
  await menuItem(page, "Copy").click();
  expect(await log()).toHaveLength(1);
});

test("the classic script works from a file, in the head", async ({ page }, info) => {
  const { writeFile } = await import("node:fs/promises");
  const script = new URL("../../../dist/partwise.all.js", import.meta.url);
  await writeFile(info.outputPath("page.html"), `<!doctype html><script src="${script}"></script>${menu()}`);
  await page.goto(`file://${info.outputPath("page.html")}`);
  await button(page, "Open").click();
  await expect(menuItem(page, "Copy")).toBeVisible();
});

test.describe("the API", () => {
  test("get is always current, and refuses what is no host", async ({ page, show }) => {
    await show(menu());
    const result = await page.evaluate(async () => {
      const api = await window.Partwise.get("menu");
      api.setOpen(true);
      await new Promise(requestAnimationFrame);
      return [api.open, await window.Partwise.get("nothing").catch(String)];
    });
    expect(result).toEqual([true, expect.stringContaining('"nothing" is not a host')]);
  });

  test("configure works before the host exists and after it runs", async ({ page, show }) => {
    await show("");
    await page.evaluate((html) => {
      window.Partwise.configure("menu", { onSelect: ({ value }) => window.log.push(value) });
      document.body.innerHTML = html;
    }, menu());
    await button(page, "Open").click();
    await page.evaluate(() => window.Partwise.configure("menu", { closeOnSelect: false }));
    await menuItem(page, "Copy").click();
    await menuItem(page, "Paste").click();
    expect(await page.evaluate(() => window.log)).toEqual(["copy", "paste"]);
  });

  test("stop releases a root or a part of one, and start takes it back", async ({ page, show }) => {
    await show(`<section>${menu()}</section><label class="checkbox-js"><input type="checkbox"> A</label>`);
    await button(page, "Open").click();
    await page.evaluate(() => window.Partwise.stop(document.querySelector("section")));
    await button(page, "Open").click();
    await expect(page.locator("ul")).toBeHidden();
    await expect(page.locator("label")).toHaveAttribute("data-state");
    await page.evaluate(() => window.Partwise.stop());
    expect(await page.locator("label").evaluate((each) => each.outerHTML)).toBe(
      '<label class="checkbox-js"><input type="checkbox"> A</label>',
    );
    await page.evaluate(() => window.Partwise.start(document.querySelector("section")));
    await button(page, "Open").click();
    await expect(menuItem(page, "Copy")).toBeVisible();
  });

  test("start runs components in a shadow root", async ({ page, show }) => {
    await show("<div></div>");
    await page.evaluate((html) => {
      const root = document.querySelector("div").attachShadow({ mode: "open" });
      root.innerHTML = html;
      window.Partwise.start(root);
    }, menu());
    await mounted(page);
    const log = await record(page, "menu:select");
    await press(page, "Tab", "Enter", "ArrowDown", "Enter");
    await expect(button(page, "Open")).toBeFocused();
    await command(page.locator("#menu"), "menu:set-open", { value: true });
    await menuItem(page, "Print").click();
    expect((await log()).map(([, { value }]) => value)).toEqual(["paste", "print"]);
  });

  test("define adds a kind", async ({ page, show }) => {
    await show('<div id="c" class="counter-js" data-step="5"><button data-part="trigger">Count</button></div>');
    await page.evaluate(() => {
      window.Partwise.define("counter", {
        machine: {
          initialState: () => "idle",
          states: { idle: { on: { ADD: { actions: ["add"] } } } },
          context: ({ bindable, prop }) => ({
            count: bindable(() => ({ defaultValue: 0, onChange: (count) => prop("onCountChange")({ count }) })),
          }),
          implementations: {
            actions: { add: ({ context, prop }) => context.set("count", (count) => count + prop("step")) },
          },
        },
        connect: ({ context, send }) => ({
          add: () => send({ type: "ADD" }),
          getTriggerProps: () => ({ "data-count": context.get("count"), onClick: () => send({ type: "ADD" }) }),
        }),
        options: { step: "number", onCountChange: "event" },
        parts: { trigger: {} },
      });
    });
    const log = await record(page, "counter:count-change");
    await button(page, "Count").click();
    await expect(button(page, "Count")).toHaveAttribute("data-count", "5");
    await command(page.locator("#c"), "counter:add");
    expect((await log()).map(([, { count }]) => count)).toEqual([5, 10]);
  });
});

test("a double submit while the form's chunk loads is sent once", async ({ page, show }) => {
  const release = await delayChunks(page);
  await show('<form class="form-js" onsubmit="log.push(1); return false"><button>Send</button></form>', {
    wait: false,
  });
  await loaderReady(page);
  await button(page, "Send").dblclick();
  release();
  await mounted(page);
  // Held events are played 30 ms apart.
  await expect
    .poll(() => page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.log), 100))))
    .toEqual([1]);
});
