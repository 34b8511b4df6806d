import { expect, mounted, record, test } from "../support/fixtures.js";
import { expectIdleTwins, showWithLateCode } from "../support/idle-twin.js";
import { aroundSelect, expectPosted, part } from "../support/lists.js";

test.use({ cold: true });

const options = (...chosen) =>
  `<option value="off" disabled>Off</option><option value="top">Top</option>
  <optgroup label="Far north"><option value="a b">Alta</option><option value="deep" data-path="Isles">Deep</option></optgroup>
  <optgroup label="South" disabled><option value="s">Sola</option></optgroup><option value="gone" hidden>Gone</option>`.replace(
    /value="([^"]+)"/g,
    (attribute, value) => (chosen.includes(value) ? `${attribute} selected` : attribute),
  );

for (const kind of ["listbox", "tree-view", "cascade-select"]) {
  test(`an idle ${kind} matches a running one`, ({ page, show }) => {
    const hosts = [
      ["", "", options()],
      ["data-no-icon", 'size="4" required aria-label="Place"', options()],
      ["", 'size="4" aria-describedby="h0"', options("deep")],
      ["", "multiple", options("top", "a b", "s")],
      ["", "disabled", options("a b")],
      ["", "", options("gone")],
      ["", "required", `<option value="" disabled selected>Pick</option>${options()}`],
    ].map(
      ([host, select, inner], index) =>
        `<div id="h${index}" class="${kind}-js" ${host}><select name="n${index}" ${select}>${inner}</select></div>`,
    );
    return expectIdleTwins(page, show, hosts);
  });

  test(`an idle ${kind} that is required stops a submit`, async ({ page, show }) => {
    await show(aroundSelect(kind, { select: 'size="4" required', options: options() }));
    await page.locator("#send").click();
    await expect(page.locator("#host [aria-invalid=true]")).toBeFocused();
  });
}

for (const [kind, change] of [
  ["listbox", "listbox:value-change"],
  ["tree-view", "tree-view:selection-change"],
]) {
  const html = aroundSelect(kind, { select: 'size="4"', options: options("a b") });

  test(`a press on an idle ${kind} becomes a click, although the host starts in the middle of it`, async ({
    page,
    show,
  }) => {
    const release = await showWithLateCode(page, show, html);
    const events = await record(page, change, "change");
    await part(page, "item").filter({ hasText: "Top" }).hover();
    await page.mouse.down();
    await release();
    await mounted(page);
    await page.mouse.up();
    await expectPosted(page, ["c=top"]);
    expect((await events()).map(([type]) => type).sort()).toEqual(["change", change]);
  });

  test(`an idle ${kind} follows its options, and leaves no row behind for a template`, async ({ page, show }) => {
    await show(html);
    await page.locator("select").evaluate((select) => select.add(new Option("New", "new")));
    await expect(part(page, "item").last()).toHaveText("New");
    await page
      .locator("#host")
      .evaluate((host) => host.insertAdjacentHTML("beforeend", '<template><b data-text="value"></b></template>'));
    await expect(part(page, "item").last()).toHaveText("new");
    await expect(page.locator("#host [data-part=item]:not(:has(b))")).toHaveCount(0);
  });
}

test("an idle cascade-select names an option whose value is also the label of its group", ({ page, show }) =>
  expectIdleTwins(page, show, [
    `<div class="cascade-select-js"><select name="c"><option>Tea</option>
      <optgroup label="Other"><option selected>Other</option></optgroup></select></div>`,
  ]));
