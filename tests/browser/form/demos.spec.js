/** Every example of the form's demo pages, used as a visitor would. */
import { idFaults } from "../conformance/subject.js";
import { axeViolations, expect, posted, test } from "../support/fixtures.js";
import { click, dataOf, input, shown, withApi } from "./support.js";

const REQUIRED = "This field is required.";

/** A test for each entry, which gets the example's section. */
function examples(name, tests) {
  test.describe(name, () => {
    for (const [ids, run] of Object.entries(tests)) {
      test(ids, async ({ page, demo }) => {
        await demo(name);
        const sections = ids.split(", ").map((id) => page.locator(`[data-example=${id}]`));
        await run(page, ...sections);
      });
    }
  });
}

const submit = (section) => section.locator("[type=submit]").click();
const errorsIn = (section) => section.locator("[data-part=error]:visible");
const rowsIn = (section) => section.locator("[data-part=item]:visible");
const views = (section) => section.locator("[data-part=view]:visible > span");
const isValid = (page, id) => withApi(page, (api) => api.validate(), null, id);

async function fill(section, values) {
  for (const [name, text] of Object.entries(values)) await input(section, name).fill(text);
}

async function crossSection(page, section, id, tooFew) {
  await submit(section);
  await expect(errorsIn(section)).toHaveText([REQUIRED]);
  await fill(section, { "boat[seats]": "2" });
  await submit(section);
  await expect(errorsIn(section)).toHaveText([tooFew]);
  for (const name of ["Ines", "Kai"]) {
    await click(section, "Add a rower");
    await page.keyboard.type(name);
  }
  expect(await isValid(page, id)).toBe(true);
  await fill(section, { "boat[seats]": "1" });
  await submit(section);
  await expect(errorsIn(section)).toHaveText(["At most 1 item is allowed."]);
}

for (const name of ["form-schema", "form-data", "form-rows", "form-translations", "form-server"]) {
  test(`${name} has no axe violation, and fits 320 px`, async ({ page, demo }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await demo(name);
    expect(await idFaults(page)).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });
}

examples("form", {
  async conditional(page, section) {
    await submit(section);
    await expect(errorsIn(section)).toHaveText([REQUIRED]);
    await expect(input(section, "street")).toBeHidden();
    await section.getByText("By courier").click();
    await expect(errorsIn(section)).toHaveCount(0);
    await submit(section);
    expect(await shown(page, "#delivery")).toEqual([`street: ${REQUIRED}`]);
  },
});

examples("form-schema", {
  async field(_, section) {
    await fill(section, { voucher: "abc" });
    await submit(section);
    await expect(errorsIn(section)).toHaveText(["Enter at least 6 characters."]);
  },
  async "native, whole"(_, ...sections) {
    await expect(input(sections[1], "harbour")).toHaveValue("Old Quay");
    for (const section of sections) {
      await fill(section, { name: "Io", year: "1700" });
      await submit(section);
      await expect(errorsIn(section)).toHaveText(["Enter at least 3 characters.", REQUIRED, "Enter 1850 or more."]);
    }
  },
  async if(page, section) {
    await submit(section);
    await expect.poll(() => shown(page, "#ticket")).toEqual([`name: ${REQUIRED}`]);
    await fill(section, { name: "Mo", fare: "student" });
    await submit(section);
    expect(await shown(page, "#ticket")).toEqual([`school: ${REQUIRED}`]);
  },
  async either(page, section) {
    await submit(section);
    await expect.poll(() => shown(page, "#garden")).toEqual([`plots[0][code]: ${REQUIRED}`]);
    await click(section, "Remove");
    await expect(errorsIn(section)).toHaveText(["Add at least 1 item."]);
    await fill(section, { "greenhouse[code]": "C07" });
    expect(await isValid(page, "garden")).toBe(true);
  },
  across: (page, section) => crossSection(page, section, "regatta", "This boat needs 2 rowers."),
  zod: (page, section) => crossSection(page, section, "zod", "Add at least 2 items."),
});

examples("form-data", {
  async "set, update, shared"(_, set, update, shared) {
    await expect(set.locator("output")).toHaveText("Harbour Road");
    await click(update, "Count lap 1");
    await expect(input(update, "laps")).toHaveValue("2");
    await click(shared, "Terrace: 2");
    await expect(shared.locator("[data-part=value]")).toHaveText(["3", "3"]);
  },
  async "visible, filter"(_, visible, filter) {
    await expect(visible.locator("pre")).toHaveText('{"paper":"dots"}');
    await expect(visible.locator("output")).toHaveText("With dots");
    await visible.getByText("Wrap it").click();
    await expect(visible.locator("pre")).toHaveText("{}");
    await expect(filter.locator("#filtered-data")).toHaveText("{}");
    await filter.getByText("Add a pot").click();
    await input(filter, "strength").selectOption("custom");
    await expect(filter.locator("#filtered-data")).toHaveText('{"strength":"custom","minutes":4}');
  },
});

examples("form-translations", {
  async "page, fallback, script"(page, section, fallback, script) {
    await expect(section.locator("p")).toContainText([
      "Welcome back, Mina!",
      "You have 1 book on loan.",
      "Loans last three weeks.",
    ]);
    await expect(section.locator("p :is(strong, br, em, code, a)")).toHaveCount(5);
    await fill(section, { books: "3" });
    await submit(section);
    await expect(errorsIn(section)).toHaveText(["We need this to find you."]);
    await page.selectOption("#language", "de-AT");
    await expect(errorsIn(section)).toHaveText(["Dieses Feld ist ein Pflichtfeld."]);
    await expect(section).toContainText("Sie haben 3 Bücher ausgeliehen.");
    await page.selectOption("#language", "nb-NO");
    await expect(section.locator("h3")).toHaveText("Hyllen din");
    await expect(fallback.locator("p")).toHaveText(["Ihr Regal", "shelf.closed"]);
    await expect(script.locator("#formatted")).toHaveText("Welcome back, Jonas!");
    await expect(script.locator("strong")).toHaveText("_B_");
  },
});

examples("form-rows", {
  async "plain, values, objects, table, inline"(page, plain, values, objects, table, inline) {
    await plain.getByLabel("Herb 2").fill("Mint");
    expect(await dataOf(page, "herbs")).toEqual({ herbs: ["Dill", "Mint", "Thyme"] });
    await withApi(page, (api) => api.remove("/rivers/0"), null, "rivers");
    await expect(rowsIn(values)).toHaveText(["Oder", "Tana"]);
    await fill(objects, { "trails[1].km": "5" });
    await expect(objects.locator("p")).toHaveText(["Ridge is 12 km long.", "Lake is 5 km long."]);
    await expect(table.locator("tbody td")).toHaveText(["North Tooth", "1840", "The Anvil", "2105"]);
    await expect(rowsIn(inline)).toHaveText(["ferry", "tram"]);
  },
  async "keyless, condition, count"(page, keyless, condition, count) {
    await click(keyless, "Remove");
    await click(keyless, "Add a tag");
    await page.keyboard.type("elm");
    await expect(keyless.getByLabel("Tag 1")).toHaveValue("ash");
    expect([await dataOf(page, "tags"), await posted(page, "#tags")]).toEqual([
      { tags: ["ash", "elm"] },
      ["tags[]=ash", "tags[]=elm"],
    ]);
    await condition.getByLabel("Pet 2", { exact: true }).fill("Bo");
    await expect(condition.getByLabel("Breed of pet 2")).toBeVisible();
    await expect(condition.getByLabel("Breed of pet 1")).toBeHidden();
    await fill(count, { count: "99" });
    await expect(rowsIn(count)).toHaveCount(12);
    await expect(count.getByLabel("Locker 12")).toHaveValue("112");
  },
  async "view-edit"(page, section) {
    await click(section, "Edit");
    await page.keyboard.type("X");
    await fill(section, { "singers[0][family]": "" });
    await click(section, "Done");
    await expect(errorsIn(section)).toHaveText([REQUIRED]);
    await click(section, "Cancel");
    await expect(views(section)).toHaveText(["Singer 1: Odile Marsh"]);
    await expect(section.getByText("Edit", { exact: true })).toBeFocused();
    await click(section, "Add a singer");
    await page.keyboard.type("Pia");
    await click(section, "Add");
    await expect(input(section, "family")).toBeFocused();
    await page.keyboard.type("Lund");
    await click(section, "Add");
    await expect(views(section)).toHaveText(["Singer 1: Odile Marsh", "Singer 2: Pia Lund"]);
    await expect(section.locator("[data-part=push-container]")).toBeHidden();
    await withApi(page, (api) => api.remove("/singers/1/family"), null, "choir");
    await submit(section);
    await expect(input(section, "singers[1][family]")).toBeFocused();
  },
  async "filled, divided"(page, filled, divided) {
    await expect(rowsIn(filled)).toHaveCount(2);
    expect(await posted(page, "#quartet")).toHaveLength(6);
    const questions = [];
    page.on("dialog", (dialog) => (questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()));
    await click(filled, "Remove");
    await click(filled, "Remove");
    expect(questions).toEqual(Array(2).fill("Take singer 1 off the list?"));
    await expect(views(filled)).toHaveText(["Singer 1: Tomas Reed", "Singer 2: Wen Holm"]);
    await expect(rowsIn(filled).first()).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
    await expect(rowsIn(divided).first()).toHaveCSS("border-top-width", "0px");
  },
  async open(page, section) {
    await section.getByLabel("Stop 1").fill("Lund");
    await click(section, "Add a stop");
    await expect(views(section)).toHaveText(["Lund"]);
    await click(section, "Next");
    await expect(section.getByLabel("Stop 2")).toBeFocused();
    await page.keyboard.type("Ystad");
    await click(section, "Next");
    await expect(section.locator("[data-part=array] > li")).toHaveText(["Lund", "Ystad"]);
    await expect(section.locator("[data-part=array] > li").first()).toBeVisible();
  },
  async "required-push, required-add"(page, push, add) {
    await submit(push);
    await expect(errorsIn(push)).toHaveText(["A concert needs a soloist."]);
    for (const [index, family] of ["First", "Second"].entries()) {
      await fill(push, { family });
      await click(push, "Add");
      await expect(views(push)).toHaveCount(index + 1);
    }
    await expect(views(push)).toHaveText(["Soloist 2: Second", "Soloist 1: First"]);
    expect(await dataOf(page, "soloists")).toEqual({ singers: [{ family: "First" }, { family: "Second" }] });
    await expect(errorsIn(add)).toHaveText(["Pick a topping."]);
    await click(add, "Add olives");
    await expect(add.getByLabel("Topping 1")).toHaveValue("olives");
    await expect(errorsIn(add)).toHaveCount(0);
  },
  async "min-schema, keep, validator"(page, min, keep, validator) {
    page.on("dialog", (dialog) => dialog.accept());
    await click(min, "Remove");
    await expect(errorsIn(min)).toHaveText(["Keep one chore at least."]);
    await expect(min.getByText("Add a chore")).toBeFocused();
    await keep.getByLabel("Language 1").selectOption("fi");
    await click(keep, "Done");
    await expect(views(keep)).toHaveText(["Finnish"]);
    await expect(keep.getByText("Remove")).toBeHidden();
    await click(keep, "Add a language");
    await keep.getByLabel("Language 2").selectOption("fi");
    await submit(keep);
    await expect(errorsIn(keep)).toHaveText(["Name each language once."]);
    await click(keep, "Cancel");
    await expect(errorsIn(keep)).toHaveCount(0);
    await submit(validator);
    await expect(errorsIn(validator)).toHaveText(["A poll needs two answers."]);
  },
  async "add-remove, nested"(page, boats, nested) {
    await click(boats, "Add a boat");
    await expect(boats.locator("h3")).toHaveText(["Tern", "Auk", "A new boat"]);
    await expect(input(boats, "boats[2][colour]")).toHaveValue("Blue");
    await click(nested, "Add a day");
    await click(nested, "Add a dish", 1);
    await page.keyboard.type("Stew");
    await expect(nested.locator("legend")).toHaveText(["Days", "Day 1", "Day 2"]);
    await click(nested, "Remove day");
    await click(nested, "Add a dish");
    expect(await posted(page, "#menu")).toEqual(["days[0][dishes][0]=Stew", "days[0][dishes][1]="]);
    await expect(nested.locator("legend")).toHaveText(["Days", "Day 1"]);
  },
  async "nested-push"(page, section) {
    await section.getByLabel("New guide", { exact: true }).fill("Noor");
    await click(section, "Add");
    await expect(errorsIn(section)).toHaveText(["Add a language."]);
    await section.getByLabel("New language").selectOption("sw");
    await click(section, "Add language");
    await expect(rowsIn(section)).toHaveCount(1);
    expect(await posted(page, "#guides")).toEqual([]);
    await click(section, "Add");
    await expect(views(section)).toHaveText(["Noor speaks Swahili"]);
    expect(await posted(page, "#guides")).toEqual(["guides[0][name]=Noor", "guides[0][languages][0]=sw"]);
    expect(await isValid(page, "guides")).toBe(true);
  },
});
