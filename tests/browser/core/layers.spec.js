/** Partwise's layers among native ones, other libraries', in-place editors and frames. */
import { EXAMPLE, open, openContent, subjects } from "../conformance/subject.js";
import { expect, frames, mounted, test } from "../support/fixtures.js";
import { button, menu, menuItem, press } from "../support/markup.js";
import { settled } from "../support/pointer.js";

const own = (kind, inner, attributes = "") =>
  `<div class="${kind}-js" ${attributes}><button data-part="trigger">Edit</button>
    <div id="outer" data-part="content"><h2>Details</h2><input aria-label="First">${inner}</div></div>`;

const opensBy = (label) => async (page) => {
  await button(page, label).click();
  await mounted(page);
  await settled(page);
};

const library = (...files) =>
  files
    .map((file) =>
      file.endsWith(".js")
        ? `<script src="/node_modules/${file}"></script>`
        : `<link rel="stylesheet" href="/node_modules/${file}">`,
    )
    .join("");

/** What may lie beneath. Each shows `#outer` after a click on Edit, and closes on Escape. */
const BENEATH = {
  dialog: { wrap: (inner) => own("dialog", inner) },
  "floating panel": {
    wrap: (inner) =>
      own("floating-panel", inner, 'data-close-on-escape data-default-size-width="900" data-default-size-height="650"'),
  },
  "native dialog": {
    wrap: (inner) =>
      `<button onclick="outer.showModal()">Edit</button><dialog id="outer"><input aria-label="First">${inner}</dialog>`,
  },
  "native popover": {
    wrap: (inner) =>
      `<button popovertarget="outer">Edit</button><div id="outer" popover><input aria-label="First">${inner}</div>`,
  },
  "Bootstrap modal": {
    head: library("bootstrap/dist/js/bootstrap.bundle.js", "bootstrap/dist/css/bootstrap.css"),
    wrap: (inner) => `<button data-bs-toggle="modal" data-bs-target="#outer">Edit</button>
      <div id="outer" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><input aria-label="First">${inner}</div></div></div>`,
  },
  // In an input, Unpoly takes Escape to leave the input.
  "Unpoly overlay": {
    head: library("unpoly/unpoly.js", "unpoly/unpoly.css"),
    wrap: (
      inner,
    ) => `<main><a href="#" role="button" up-layer="new" up-content="#template" up-animation="none">Edit</a></main>
      <template id="template"><div id="outer"><button aria-label="First"></button>${inner}</div></template>`,
  },
};

const popup = (subject) => ({
  html: subject.example,
  start: (page) => open(page, subject),
  shown: (page) => openContent(page, subject.name),
});

/** What may lie above, and takes one Escape. */
const ABOVE = {
  ...Object.fromEntries(
    subjects
      .filter(({ name }) => /^(menu|select|combobox|date-picker|popover|dialog|tooltip|navigation-menu)$/.test(name))
      .map((subject) => [subject.name, popup(subject)]),
  ),
  editable: {
    html: '<div class="editable-js"><label for="x">Name</label><input id="x" name="x" value="Plan"></div>',
    start: (page) => page.getByText("Plan").click(),
    shown: (page) => page.locator("[data-part=cancel-trigger]"),
  },
  "tag's editor": {
    html: '<div class="tags-input-js"><input name="tags" value="bees" aria-label="Tags"></div>',
    start: (page) => page.getByText("bees", { exact: true }).dblclick(),
    shown: (page) => page.locator("[data-part=item-input]"),
  },
  "tree node's editor": {
    html: `<script type="application/json" data-tree-view="t">["Summer"]</script>
      <div class="tree-view-js" data-json="t" data-can-rename aria-label="Albums"></div>`,
    async start(page) {
      await page.getByText("Summer").click();
      await press(page, "F2");
    },
    shown: (page) => page.locator("[data-part=node-rename-input]"),
  },
};

for (const [outer, { wrap, head }] of Object.entries(BENEATH)) {
  for (const [inner, { html, start, shown }] of Object.entries(ABOVE)) {
    test(`Escape closes a ${inner} and then the ${outer} around it`, async ({ page, show }) => {
      await show(wrap(html), { head });
      await opensBy("Edit")(page);
      await start(page);
      await expect(shown(page)).toBeVisible();
      await frames(page);
      await press(page, "Escape");
      await expect(shown(page)).toBeHidden();
      await frames(page);
      await expect(page.locator("#outer")).toBeVisible();
      await page.getByLabel("First").focus();
      await press(page, "Escape");
      await expect(page.locator("#outer")).toBeHidden();
    });
  }
}

const ANSWERS = '<button id="no" type="button">No</button><button id="yes" onclick="log.push(1)">Yes</button>';
const NATIVES = {
  dialog: ['<button onclick="sure.showModal()">Delete</button>', `<dialog id="sure">${ANSWERS}</dialog>`],
  popover: [
    '<button popovertarget="sure">Delete</button>',
    `<div id="sure" popover>${ANSWERS.replace(">", " autofocus>")}</div>`,
  ],
};

for (const kind of ["dialog", "drawer", "popover", "floating-panel"]) {
  for (const [name, [opener, native]] of Object.entries(NATIVES)) {
    for (const place of ["in", "outside"]) {
      test(`a native ${name} ${place} a ${kind} has the focus, the pointer and Escape`, async ({ page, show }) => {
        const options = "data-close-on-escape";
        await show(
          place === "in" ? own(kind, opener + native, options) : `${own(kind, opener, options)}<div>${native}</div>`,
        );
        await opensBy("Edit")(page);
        await opensBy("Delete")(page);
        await expect(button(page, "No")).toBeFocused();
        await press(page, "Tab");
        await expect(button(page, "Yes")).toBeFocused();
        await button(page, "Yes").click();
        expect(await page.evaluate(() => window.log)).toEqual([1]);
        await frames(page);
        await press(page, "Escape");
        await expect(page.locator("#sure")).toBeHidden();
        await expect(button(page, "Delete")).toBeFocused();
        await press(page, "Escape");
        await expect(page.locator("#outer")).toBeHidden();
        expect(await page.locator("[inert],#sure[style]").count()).toBe(0);
      });
    }
  }
}

test("a modal blocks the page again once a native dialog above it is removed", async ({ page, show }) => {
  const confirm = `document.body.appendChild(Object.assign(document.createElement('dialog'), { id: 'sure', innerHTML: '<button onclick=sure.remove()>Yes</button>' })).showModal()`;
  await show(`<a href="#page">Page</a>${own("dialog", `<button onclick="${confirm}">Delete</button>`)}`);
  await opensBy("Edit")(page);
  await opensBy("Delete")(page);
  await button(page, "Yes").click();
  await page.getByLabel("First").click();
  await frames(page);
  await press(page, "Shift+Tab");
  await expect(button(page, "Close")).toBeFocused();
  await press(page, "Escape");
  await expect(page.locator("#outer")).toBeHidden();
});

test("a menu that a modal opens from elsewhere in the page is not inert", async ({ page, show }) => {
  await show(`<div>${menu()}</div>${own("dialog", '<button commandfor="menu" command="--open">More</button>')}`);
  await opensBy("Edit")(page);
  await opensBy("More")(page);
  await menuItem(page, "Paste").click();
  await expect(page.getByRole("menu")).toBeHidden();
  await expect(page.locator("#outer")).toBeVisible();
});

test("Escape reaches the page when no layer has a use for it", async ({ page, show }) => {
  await show(`<input aria-label="Page">${own("drawer", "", "data-non-modal")}`);
  await page.evaluate(() => document.addEventListener("keydown", ({ key }) => window.log.push(key)));
  await opensBy("Edit")(page);
  await page.getByLabel("Page").focus();
  await press(page, "Escape");
  await expect(page.locator("#outer")).toBeVisible();
  await page.getByLabel("First").focus();
  await press(page, "Escape");
  await expect(page.locator("#outer")).toBeHidden();
  await press(page, "Escape");
  expect(await page.evaluate(() => window.log)).toEqual(["Escape", "Escape"]);
});

test("Escape takes back a combobox's text before it closes a dialog", async ({ page, show }) => {
  await show(
    own(
      "dialog",
      '<div class="combobox-js"><select aria-label="Size"><option value=""></option><option>Small</option></select></div>',
    ),
  );
  await opensBy("Edit")(page);
  await page.getByRole("combobox").pressSequentially("Sm");
  await expect(page.getByRole("option", { name: "Small" })).toBeVisible();
  await press(page, "Escape");
  await expect(page.getByRole("option", { name: "Small" })).toBeHidden();
  await press(page, "Escape");
  await expect(page.getByRole("combobox")).toHaveValue("");
  await expect(page.locator("#outer")).toBeVisible();
});

const FRAME_STYLE = 'style="position:fixed;right:0;bottom:0;width:120px;height:80px"';

for (const subject of subjects.filter(({ name }) =>
  /^(menu|select|combobox|popover|date-picker|color-picker)$/.test(name),
)) {
  for (const sandbox of ['sandbox="allow-scripts"', ""]) {
    test(`a press in a frame closes a ${subject.name}: ${sandbox || "same origin"}`, async ({ page, show }) => {
      await show(`${subject.example}<iframe ${sandbox} ${FRAME_STYLE} srcdoc="<p>Preview</p>"></iframe>`, {
        theme: true,
      });
      await open(page, subject);
      await page.mouse.click(950, 670);
      await expect(page.locator(EXAMPLE).locator("[data-part=content]").first()).toBeHidden();
    });
  }
}

for (const sandbox of ['sandbox="allow-scripts"', ""]) {
  test(`a press in a frame inside a dialog leaves it open: ${sandbox || "same origin"}`, async ({ page, show }) => {
    await show(own("dialog", `<iframe ${sandbox} srcdoc="<input aria-label=Editor>"></iframe>`));
    await opensBy("Edit")(page);
    const editor = page.frameLocator("iframe").getByLabel("Editor");
    await editor.click();
    await frames(page);
    await page.keyboard.type("Text");
    await expect(editor).toHaveValue("Text");
    await expect(page.locator("#outer")).toBeVisible();
  });
}
