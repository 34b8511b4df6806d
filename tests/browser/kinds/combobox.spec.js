import { send, sendJson } from "../../../scripts/server/http.mjs";
import { axeViolations, command, expect, expectReport, frames, posted, record, test } from "../support/fixtures.js";
import {
  activeItem,
  aroundSelect,
  COUNTRIES,
  expectPosted,
  manyOptions,
  named,
  option,
  optionsOf,
  part,
  setScript,
  shownOptions,
  trapSubmits,
} from "../support/lists.js";
import { jsonScript, press } from "../support/markup.js";

const input = (page) => part(page, "input");
const NORWAY = COUNTRIES.replace('"NO"', '"NO" selected');

test("shows the preselected label, filters without accents, and posts the value", async ({ page, show }) => {
  const options = NORWAY + optionsOf({ LCJ: "Łódź", GRU: "Sa\u0303o Paulo", TOS: "Tromsø" });
  await show(aroundSelect("combobox", { options }));
  await expect(page.getByRole("combobox", { name: "Country" })).toHaveValue("Norway");
  await expectPosted(page, ["c=NO"]);
  for (const [text, label] of [
    ["lodz", "Łódź"],
    ["SÃO", "Paulo"],
    ["tromso", "Tromsø"],
  ]) {
    await input(page).fill(text);
    await expect(shownOptions(page)).toContainText([label]);
    await expect(page.getByRole("status")).toHaveText("Country: 1 result");
  }
  await press(page, "ArrowDown");
  await expect(input(page)).toHaveAttribute("aria-activedescendant", /TOS$/);
  await press(page, "Enter");
  await expectPosted(page, ["c=TOS"]);
  await expect(input(page)).toHaveValue("Tromsø");
  await input(page).click();
  await expect(shownOptions(page)).toHaveCount(7);
  await input(page).fill("xyz");
  await expect(part(page, "empty")).toHaveText("No results");
  await expect(part(page, "empty")).toBeVisible();
  expect(await axeViolations(page, { runOnly: ["cat.aria"] })).toEqual([]);
});

test("never leaves text that is not the posted value", async ({ page, show }) => {
  await show(aroundSelect("combobox", { options: NORWAY }), { theme: true });
  const submits = await trapSubmits(page);
  const leaveWith = async (text, ...keys) => {
    await input(page).fill(text);
    await press(page, ...keys);
  };
  await input(page).fill("Chile");
  await input(page).blur();
  await expect(part(page, "error")).toHaveText("Choose an item from the list, or clear the text");
  await expect(input(page)).toHaveValue("Chile");
  await expectPosted(page, ["c="]);
  await page.locator("#send").click();
  await expect(input(page)).toBeFocused();
  await press(page, "Escape");
  await expect(input(page)).toHaveValue("Norway");
  await expect(part(page, "error")).toBeHidden();
  await expectPosted(page, ["c=NO"]);
  await leaveWith("Swe", "Enter");
  await expect(part(page, "error")).toBeVisible();
  await expect(input(page)).toHaveValue("Swe");
  await leaveWith("sweden", "Enter");
  await expect(input(page)).toHaveValue("Sweden");
  await leaveWith("", "Tab");
  await expectPosted(page, ["c="]);
  expect(await submits()).toEqual(["c=SE"]);
  await input(page).fill("Po");
  await page.evaluate(() => document.forms[0].reset());
  await expect(input(page)).toHaveValue("Norway");
  await press(page, "Escape");
  await page.getByRole("button", { name: "Clear value" }).click();
  await expectPosted(page, ["c="]);
});

test("takes over a text input, and posts a custom value", async ({ page, show }) => {
  await show(`<form><div id="host" class="combobox combobox-js" data-json="k" data-allow-custom-value>
    <label for="t">Tree</label><input id="t" name="c" value="ash" required></div><button id="send">Send</button></form>
    ${jsonScript("k", [{ id: "ash", name: "Ash tree" }], "combobox")}`);
  const submits = await trapSubmits(page);
  await expect(page.getByRole("combobox", { name: "Tree" })).toHaveValue("Ash tree");
  await expectPosted(page, ["c=ash"]);
  await setScript(page, [{ id: "ash", name: "Mountain ash" }]);
  await expect(input(page)).toHaveValue("Mountain ash");
  await input(page).fill("Rowan");
  await press(page, "Enter");
  await input(page).fill("Elm");
  await press(page, "Escape");
  await page.locator("#send").click();
  await input(page).fill("");
  await press(page, "Escape");
  await page.locator("#send").click();
  await expect(input(page)).toBeFocused();
  expect(await submits()).toEqual(["c=Rowan", "c=Elm"]);
  await page.evaluate(() => document.forms[0].reset());
  await expect(input(page)).toHaveValue("Mountain ash");
});

test("shows several choices as tags", async ({ page, show }) => {
  await show(aroundSelect("combobox", { host: "data-allow-custom-value", select: "multiple", options: NORWAY }), {
    theme: true,
  });
  const submits = await trapSubmits(page);
  await input(page).fill("swe");
  await option(page, "Sweden").click();
  await expect(input(page)).toHaveValue("");
  await input(page).fill("Atlantis");
  await press(page, "Enter");
  await expect(part(page, "tag")).toHaveText(["Norway", "Sweden", "Atlantis"]);
  await expectPosted(page, ["c=NO", "c=SE", "c=Atlantis"]);
  await press(page, "Backspace");
  await page.getByRole("button", { name: "Remove Norway" }).click();
  await expectPosted(page, ["c=SE"]);
  await expect(input(page)).toBeFocused();
  expect(await submits()).toEqual([]);
});

test("leaves an IME's keys and the caret alone", async ({ page, show }) => {
  await show(
    `<dialog>${aroundSelect("combobox", { host: 'data-input-behavior="autohighlight"', options: NORWAY })}</dialog>`,
  );
  await page.locator("dialog").evaluate((dialog) => dialog.showModal());
  const submits = await trapSubmits(page);
  await input(page).evaluate((each) => [each.focus(), each.setSelectionRange(0, 3)] && null);
  await press(page, "a");
  await expect(part(page, "content")).toBeVisible();
  await frames(page);
  expect(await input(page).evaluate((each) => [each.value, each.selectionStart])).toEqual(["away", 1]);
  await input(page).fill("");
  const session = await page.context().newCDPSession(page);
  for (const text of ["p", "po"])
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await expect(activeItem(page)).toHaveText("Poland");
  await session.send("Input.insertText", { text: "po" });
  for (const key of ["Enter", "Escape"]) await input(page).dispatchEvent("keydown", { key, keyCode: 229 });
  await frames(page);
  await expect(input(page)).toHaveValue("po");
  await expect(part(page, "content")).toBeVisible();
  expect([await posted(page), await submits()]).toEqual([["c=NO"], []]);
  await press(page, "Escape", "Escape");
  await expect(input(page)).toHaveValue("Norway");
  await expect(page.locator("dialog")).toBeVisible();
  await press(page, "Escape");
  await expect(page.locator("dialog")).toBeHidden();
});

test("filters Corex's parts and groups, and follows a link", async ({ page, show }) => {
  const item = (value, label) => `<li data-part="item" data-value="${value}" data-label="${label}">${label}</li>`;
  await show(`<form><div id="host" class="combobox-js" data-name="c" data-default-value="NO" data-on-pointerdown-outside="outside"><div data-part="root">
    <label data-part="label">Country</label><div data-part="control"><input data-part="input"><button data-part="trigger">v</button></div>
    <div data-part="positioner"><ul data-part="content">
      <div data-part="item-group"><div data-part="item-group-label">North</div>${item("NO", "Norway")}</div>
      <div data-part="item-group"><div data-part="item-group-label">South</div>${item("PT", "Portugal")}</div>
      <a data-part="item" data-value="help" href="#help">Help</a></ul></div></div></div></form><p style="margin-top: 300px">Outside</p>`);
  const events = await record(page, "outside", "combobox:navigate");
  await expect(page.getByRole("combobox", { name: "Country" })).toHaveValue("Norway");
  await expectPosted(page, ["c=NO"]);
  await input(page).fill("tug");
  await expect(page.locator("[data-part=item-group-label]:visible")).toHaveText(["South"]);
  await frames(page);
  await page.getByText("Outside").click();
  await expect(part(page, "content")).toBeHidden();
  await part(page, "trigger").click();
  await expect(shownOptions(page)).toHaveCount(3);
  await input(page).fill("hel");
  await press(page, "ArrowDown", "Enter");
  await expect(page).toHaveURL(/#help$/);
  expect((await events()).map(([type]) => type)).toEqual(["outside", "combobox:navigate"]);
});

test("finds the last of 10,000 options with few nodes, and scans nothing on a keystroke", async ({ page, show }) => {
  await show(aroundSelect("combobox", { options: `<option value=""></option>${manyOptions(10_000)}` }), {
    theme: true,
  });
  await input(page).click();
  await press(page, "ArrowUp");
  await expect(option(page, "Item 9999")).toBeInViewport();
  expect(await part(page, "item").count()).toBeLessThan(60);
  await page.locator("#host").evaluate((host) => {
    window.scans = 0;
    host.querySelectorAll = (selector) => ++window.scans && Element.prototype.querySelectorAll.call(host, selector);
  });
  await page.keyboard.type("m 9");
  await expect(shownOptions(page).first()).toHaveText("Item 9");
  await expect(shownOptions(page).first()).toBeInViewport();
  await page.keyboard.type("999");
  await expect(shownOptions(page)).toHaveText(["Item 9999"]);
  expect(await page.evaluate(() => window.scans)).toBe(0);
  await press(page, "ArrowDown", "Enter");
  await expectPosted(page, ["c=v9999"]);
});

test("debounces a search, drops a stale reply, and keeps the chosen label", async ({ page, show, server }) => {
  const asked = new Map();
  server.routes.set(
    "/find",
    (_, response, url) => void asked.set(url.searchParams.get("q"), (data) => sendJson(response, data)),
  );
  await page.clock.install();
  await show(named("combobox", 'data-src="/find?kind=x" data-min-length="2" data-debounce="60000"'), { theme: true });
  await input(page).click();
  await expect(part(page, "empty")).toHaveText("Type at least 2 characters");
  await page.keyboard.type("a&b");
  await expect(part(page, "loading")).toBeVisible();
  await expect(page.getByRole("status")).toHaveText("Choice: Loading…");
  await page.clock.fastForward(60_000);
  await expect.poll(() => [...asked.keys()]).toEqual(["a&b"]);
  await page.keyboard.type("c");
  await page.clock.fastForward(60_000);
  await expect.poll(() => asked.size).toBe(2);
  asked.get("a&bc")([{ value: 7, label: "Fresh" }]);
  await expect(shownOptions(page)).toHaveText(["Fresh"]);
  asked.get("a&b")(["Stale"]);
  await frames(page);
  await expect(shownOptions(page)).toHaveText(["Fresh"]);
  await option(page, "Fresh").click();
  await input(page).fill("other");
  await page.clock.fastForward(60_000);
  await expect.poll(() => asked.size).toBe(3);
  asked.get("other")([]);
  await expect(part(page, "empty")).toBeVisible();
  await press(page, "Escape", "Escape", "Tab");
  await expect(input(page)).toHaveValue("Fresh");
  await page.locator("form").evaluate((form) => form.setHTMLUnsafe(form.innerHTML));
  await expect(input(page)).toHaveValue("Fresh");
  await expectPosted(page, ["c=7"]);
});

test("pages on scroll, and offers to try again", async ({ page, show, server, errors }) => {
  let isBroken = true;
  const pages = [];
  server.routes.set("/find", (_, response, url) => {
    const number = Number(url.searchParams.get("page") ?? 1);
    pages.push(number);
    if (number === 2 && isBroken) return send(response, "<p>Log in</p>");
    // The third page repeats the second, as from a server that has no more and does not say so.
    sendJson(
      response,
      Array.from({ length: 20 }, (_, index) => `Row ${Math.min(number - 1, 1) * 20 + index}`),
    );
  });
  await show(named("combobox", 'data-src="/find"'), { theme: true });
  const toEnd = () => part(page, "content").evaluate((each) => each.scrollTo(0, each.scrollHeight));
  await input(page).click();
  await expect(page.getByRole("listbox", { name: "Choice" }).getByRole("option")).toHaveCount(20);
  await toEnd();
  await expectReport(errors, /in the answer of \/find, the JSON is not valid/);
  await expect(page.getByRole("status")).toHaveText("Choice: The results could not be loaded.");
  expect(await axeViolations(page, { runOnly: ["cat.aria"] })).toEqual([]);
  isBroken = false;
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(shownOptions(page)).toHaveCount(40);
  await expect(input(page)).toBeFocused();
  await toEnd();
  await expect.poll(() => pages).toEqual([1, 2, 2, 3]);
  await expect(part(page, "loading")).toBeHidden();
  await expect(shownOptions(page)).toHaveCount(40);
});

test("follows the next link of an answer, and shows the value that the server printed", async ({
  page,
  show,
  server,
}) => {
  server.routes.set("/find", (_, response, { searchParams }) =>
    sendJson(
      response,
      searchParams.has("after") ? { results: ["Two"], next: null } : { results: ["One"], next: "/find?after=1" },
    ),
  );
  await show(
    aroundSelect("combobox", { host: 'data-src="/find"', options: '<option value="9" selected>Nine</option>' }),
    { theme: true },
  );
  await expect(input(page)).toHaveValue("Nine");
  await input(page).click();
  await expect(shownOptions(page)).toHaveText(["One", "Two"]);
  await option(page, "Two").click();
  await expectPosted(page, ["c=Two"]);
  await page.evaluate(() => document.forms[0].reset());
  await expect(input(page)).toHaveValue("Nine");
  await expectPosted(page, ["c=9"]);
});

test("pages by the Link header, and stops where it names no next page", async ({ page, show, server }) => {
  const asked = [];
  server.routes.set("/find", (_, response, { search, searchParams }) => {
    asked.push(search);
    const isLast = searchParams.has("after");
    response.setHeader("link", `</find>; rel="first"${isLast ? "" : ', </find?after=1,2>; rel="next"'}`);
    sendJson(response, [isLast ? "Two" : "One"]);
  });
  await show(named("combobox", 'data-src="/find"'), { theme: true });
  await input(page).click();
  await expect(shownOptions(page)).toHaveText(["One", "Two"]);
  await part(page, "content").dispatchEvent("scroll");
  await frames(page);
  await expect(part(page, "content")).not.toHaveAttribute("data-loading");
  expect(asked).toEqual(["?q=", "?after=1,2"]);
});

test("posts the custom text that it starts with, and takes a number or null for a value", async ({ page, show }) => {
  const attributes = 'data-json="k" data-allow-custom-value data-default-input-value="Own"';
  await show(named("combobox", attributes) + jsonScript("k", [{ id: 0, name: "Zero" }]));
  await expectPosted(page, ["c=Own"]);
  await command(page.locator("#host"), "combobox:set-value", { value: 0 });
  await expectPosted(page, ["c=0"]);
  await expect(input(page)).toHaveValue("Zero");
  await command(page.locator("#host"), "combobox:set-value", { value: null });
  await expect(input(page)).toHaveValue("");
  await page.evaluate(() => document.forms[0].reset());
  await expect(input(page)).toHaveValue("Own");
  await expectPosted(page, ["c=Own"]);
});

test("fires one change for a choice, and none when the visitor then leaves", async ({ page, show }) => {
  await show(aroundSelect("combobox"));
  const changes = await record(page, "change");
  await input(page).pressSequentially("pol");
  await option(page, "Poland").click();
  await press(page, "Tab");
  await frames(page);
  expect(await changes()).toHaveLength(1);
});

test("with data-controlled, goes back to the choice that the page keeps", async ({ page, show }) => {
  await show(aroundSelect("combobox", { host: 'data-value="NO" data-controlled' }));
  await part(page, "trigger").click();
  await option(page, "Poland").click();
  await press(page, "Tab");
  await expect(input(page)).toHaveValue("Norway");
  await expectPosted(page, ["c=NO"]);
});

test("a click on Send does not post a choice that was typed over", async ({ page, show }) => {
  await show(aroundSelect("combobox", { options: NORWAY }));
  const submits = await trapSubmits(page);
  await input(page).fill("Chile");
  await page.locator("#send").dispatchEvent("click");
  await expect(part(page, "error")).toBeVisible();
  await input(page).fill("Sweden");
  await page.locator("form").evaluate((form) => form.requestSubmit());
  expect(await submits()).toEqual(["c=SE"]);
});

test("keeps the printed text of an input that has no name", async ({ page, show }) => {
  await show(
    `<div id="host" class="combobox-js" data-json="k"><input value="Lund" aria-label="City"></div>${jsonScript("k", ["Oslo"])}`,
  );
  await expect(input(page)).toHaveValue("Lund");
});

test("a reset while the list is open shows the label again", async ({ page, show }) => {
  await show(aroundSelect("combobox", { options: "<option></option><option selected>Norway</option>" }));
  await input(page).fill("Norwa");
  await page.keyboard.type("y");
  await expect(shownOptions(page)).toHaveText(["Norway"]);
  await page.evaluate(() => document.forms[0].reset());
  await expect(input(page)).toHaveValue("Norway");
  await expectPosted(page, ["c=Norway"]);
});

test("a tag that its button has removed no longer describes the input", async ({ page, show }) => {
  await show(`<div id="host" class="combobox-js"><select multiple aria-label="Fruit">
    <option selected>Fig</option><option selected>Plum</option></select></div>`);
  await page.getByRole("button", { name: "Remove Fig" }).press("Enter");
  await expect(input(page)).toBeFocused();
  await expect(input(page)).toHaveAccessibleDescription("Plum, selected");
});
