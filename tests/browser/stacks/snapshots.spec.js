/** Back, where a library puts a copy of the page's markup in place. */
import { display, leave, perform, subjects } from "../conformance/subject.js";
import { array, click, dataOf, field, fill, form, input, item, reload, trigger, withApi } from "../form/support.js";
import { expectPosted, resetForm, retype } from "../support/entry.js";
import { expect, frames, mounted, posted, test } from "../support/fixtures.js";
import { pageOf } from "./app.js";

const LIBRARIES = {
  Turbo: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
  "htmx 2": '<script src="/node_modules/htmx2/dist/htmx.js"></script>',
};
const DRAFT = 'data-session-storage-id="draft"';

const SIZES = {
  plain: (name, value) => field("Size", name, `value="${value}"`),
  hosted: (name, value) =>
    `<div class="number-input-js"><input type="number" name="${name}" value="${value}" aria-label="Size"></div>`,
};

const row = (size, index, id = "", value = "") =>
  `<input type="hidden" name="l[${index}][id]" value="${id}">${size(`l[${index}][size]`, value)}${trigger("remove", "Remove")}`;

const SOURCES = {
  printed: (size, attributes) => {
    const printed = [1, 2, 3].map((id) => item(row(size, id - 1, id, id * 10))).join("");
    return form(array("/l", row(size, "{index}"), { printed }), { attributes });
  },
  "starting data": (size, attributes) =>
    form(array("/l", row(size, "{index}")), {
      data: { l: [1, 2, 3].map((id) => ({ id, size: id * 10 })) },
      attributes,
    }),
};

const sizes = (page) => page.locator("[data-part=item] input:not([type=hidden],[aria-hidden])");
const rows = (...pairs) => pairs.flatMap(([id, size], index) => [`l[${index}][id]=${id}`, `l[${index}][size]=${size}`]);

async function goAway(page) {
  await page.getByRole("link", { name: "Away" }).click();
  await expect(page.getByRole("heading", { name: "Elsewhere" })).toBeVisible();
  // Turbo stores its copy from a timer. Back before that fetches the page anew.
  await frames(page);
}

async function comeBack(page) {
  await page.goBack();
  await expect(page.getByRole("link", { name: "Away" })).toBeVisible();
  await expect(page.locator(".htmx-settling")).toHaveCount(0);
  await mounted(page);
}

async function leaveAndReturn(page) {
  await goAway(page);
  await comeBack(page);
}

for (const [library, head] of Object.entries(LIBRARIES)) {
  async function open(page, server, body) {
    server.routes.set("/one", pageOf(`<a hx-boost="true" href="/two">Away</a><main>${body}</main>`, head));
    server.routes.set("/two", pageOf("<h1>Elsewhere</h1>", head));
    await page.goto("/one");
    await mounted(page);
  }

  test.describe(library, () => {
    for (const [source, make] of Object.entries(SOURCES)) {
      for (const [control, size] of Object.entries(SIZES)) {
        for (const attributes of ["", DRAFT]) {
          const title = `rows come back as left, and reset to the server's: ${source}, ${control}${attributes && ", draft"}`;
          test(title, async ({ page, server }) => {
            await open(page, server, make(size, attributes));
            await click(page, "Remove");
            await retype(sizes(page).nth(1), "35");
            await click(page, "Add");
            await retype(sizes(page).nth(2), "40");
            for (const _ of [1, 2]) {
              await leaveAndReturn(page);
              await expectPosted(page, ...rows([2, 20], [3, 35], ["", 40]));
            }
            if (attributes) {
              await retype(sizes(page).first(), "25");
              await reload(page);
              await expectPosted(page, ...rows([2, 25], [3, 35], ["", 40]));
              await leaveAndReturn(page);
            }
            await resetForm(page);
            await expectPosted(page, ...rows([1, 10], [2, 20], [3, 30]));
          });
        }
      }

      test(`a draft's rows come back once after a reload of the next page: ${source}`, async ({ page, server }) => {
        await open(page, server, make(SIZES.plain, DRAFT));
        await click(page, "Remove");
        await click(page, "Add");
        await retype(sizes(page).nth(2), "40");
        await goAway(page);
        await reload(page);
        await comeBack(page);
        await expectPosted(page, ...rows([2, 20], [3, 30], ["", 40]));
      });
    }

    test("starting data does not undo an edit, and is not taken for one", async ({ page, server }) => {
      const body = field("A", "a") + field("B", "b") + field("C", "c", 'type="checkbox"') + field("D", "d");
      const data = { a: "one", b: "two", c: true, d: "four", unbound: 5 };
      await open(page, server, form(body, { data, attributes: DRAFT }));
      await fill(page, { b: "" });
      await input(page, "c").uncheck();
      await leaveAndReturn(page);
      await fill(page, { a: "edit" });
      expect(await dataOf(page)).toEqual({ a: "edit", c: false, d: "four", unbound: 5 });
      const { drafts } = await page.evaluate(() => JSON.parse(sessionStorage.draft));
      expect(Object.values(drafts)).toEqual([{ fields: { "/a": ["edit"], "/b": [""], "/c": [] } }]);
    });

    test("a password that was typed does not come back", async ({ page, server }) => {
      await open(page, server, form(field("A", "a") + field("B", "b", 'type="password"'), { data: { a: "one" } }));
      await fill(page, { b: "staple" });
      await leaveAndReturn(page);
      await expectPosted(page, "a=one", "b=");
    });

    const isLost = ({ name }) => /^(password-input|file-upload)$/.test(name);
    for (const { name, example, steps } of subjects.filter((each) => each.isField && !isLost(each))) {
      test(`an edit of a ${name} beats the starting data`, async ({ page, server }) => {
        const inForm = (data) =>
          `<script type="application/json" data-form="d">${JSON.stringify(data)}</script>
          ${example.replace('<form class="', '<form id="f" data-json="d" class="form-js ')}`;
        await open(page, server, inForm({}));
        const data = await withApi(page, (api) => api.data);
        await open(page, server, inForm(data));
        const before = await posted(page);
        await perform(page, steps);
        await page.keyboard.press("Escape");
        await leave(page);
        await expect.poll(() => posted(page)).not.toEqual(before);
        // A popup shows for as long as it animates out.
        await expect(page.locator("[popover]:popover-open")).toHaveCount(0);
        await page.locator("[data-part=status]").evaluateAll((all) => all.map((each) => each.replaceChildren()));
        const edited = [await posted(page), await display(page, name)];
        await leaveAndReturn(page);
        await expect.poll(async () => [await posted(page), await display(page, name)]).toEqual(edited);
      });
    }
  });
}

test("a copy that the page made earlier starts from the starting data", async ({ page, show }) => {
  await show(form(field("A", "a"), { data: { a: "one" } }));
  await page.evaluate(() => Object.assign(window, { markup: document.forms[0].outerHTML }));
  await fill(page, { a: "edit" });
  await page.evaluate(() => Object.assign(document.forms[0], { outerHTML: window.markup }));
  await mounted(page);
  await expectPosted(page, "a=one");
});
