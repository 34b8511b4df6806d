import fc from "fast-check";
import { idFaults } from "../conformance/subject.js";
import { expect, frames, mounted, posted, test } from "../support/fixtures.js";
import { leakCounter } from "../support/leaks.js";
import {
  accordion,
  button,
  highlighted,
  item,
  jsonScript,
  menu,
  menuItem,
  press,
  submenu,
  triggerItem,
} from "../support/markup.js";
import { MORPH_SCRIPTS, MORPHS } from "../support/morphs.js";
import { field } from "./app.js";

const radios = (chosen) =>
  `<form><fieldset class="radio-group-js">${["a", "b", "c"].map((value) => `<label><input type="radio" name="r" value="${value}" ${value === chosen ? "checked" : ""}>Radio ${value}</label>`).join("")}</fieldset></form>`;

for (const [library, morph] of Object.entries(MORPHS)) {
  test(`${library}: a morph is repaired before paint, for running and idle hosts`, async ({ page, show }) => {
    const html = Array.from({ length: 6 }, (_, index) => menu({ id: index % 2 ? `m${index}` : "" })).join("");
    await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
    const atNextFrame = await page.evaluate(`new Promise((resolve) => {
      (${morph})(${JSON.stringify(html)});
      requestAnimationFrame(() => resolve(document.querySelectorAll("[aria-expanded=false], ul[hidden]").length));
    })`);
    expect(atNextFrame).toBe(12);
  });

  test(`${library}: what the server changed wins, and the rest stays`, async ({ page, show }) => {
    const html = (open, chosen) => accordion(`data-default-value="${open}"`) + radios(chosen);
    await show(`<main>${html("One", "a")}</main>`, { head: MORPH_SCRIPTS });
    await button(page, "Two").click();
    await page.getByText("Radio b").click();
    const expanded = page.getByRole("button", { expanded: true });
    await page.evaluate(morph, html("One", "a"));
    await expect(expanded).toHaveText("Two");
    await expect(page.getByRole("radio", { name: "Radio b" })).toBeFocused();
    expect(await posted(page)).toEqual(["r=b"]);
    await page.evaluate(morph, html("Three", "c"));
    await expect(expanded).toHaveText("Three");
    await expect(page.locator("label[data-state=checked]")).toHaveText("Radio c");
    expect(await posted(page)).toEqual(["r=c"]);
  });

  test(`${library}: submenus and JSON menus work after a morph`, async ({ page, show }) => {
    const html = `${menu({ items: triggerItem("More") })}${submenu("More", item("Deep"))}
      ${jsonScript("k", [{ id: "Branch", children: ["Leaf"] }])}${menu({ id: "j", label: "Json", attributes: 'data-json="k"', items: "" })}`;
    await show(`<main>${html}</main>`, { head: MORPH_SCRIPTS });
    await press(page, "Tab", "Enter", "ArrowRight");
    await frames(page);
    await page.evaluate(morph, html);
    await frames(page);
    await expect(highlighted(page)).toHaveText("Deep");
    await expect(menuItem(page, "Deep")).toBeInViewport();
    await press(page, "Enter");
    await button(page, "Json").press("Enter");
    await page.evaluate(morph, html);
    await frames(page);
    await press(page, "ArrowRight");
    await expect(highlighted(page)).toHaveText("Leaf");
  });
}

test("any sequence of insert, move, remove, snapshot and morph leaves working components", async ({ page, show }) => {
  await show("<main></main>", { head: MORPH_SCRIPTS });
  const step = fc.tuple(
    fc.constantFrom("insert", "insert", "move", "remove", "snapshot", "morph", "open", "tick", "wait"),
    fc.nat(7),
  );
  const template = `<section>${menu({ id: "m$" })}${field().replaceAll('id="', 'id="$')}</section>`;

  async function play([steps, template]) {
    const main = document.querySelector("main");
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    main.replaceChildren();
    let serial = 0;
    const markup = (section) => template.replaceAll("$", section?.querySelector(".menu-js").id.slice(1) ?? serial++);
    for (const [action, index] of steps) {
      const section = main.children[index % main.children.length];
      if (action === "insert" || !section) main.insertAdjacentHTML("beforeend", markup());
      else if (action === "move") main.prepend(section);
      else if (action === "remove") section.remove();
      else if (action === "snapshot") section.outerHTML = `${section.outerHTML}`;
      else if (action === "morph") (index % 2 ? window.morphdom : window.Idiomorph.morph)(section, markup(section));
      else if (action === "open") section.querySelector("button").click();
      else if (action === "tick") section.querySelector("input").click();
      else await pause();
    }
    const results = [];
    for (const section of main.children) {
      await pause();
      const api = await window.Partwise.get(section.firstChild);
      api.setOpen(true);
      await pause();
      let selections = 0;
      section.addEventListener("menu:select", () => selections++);
      section.querySelector("li").click();
      await pause();
      const agrees =
        section.querySelector("input").checked === (section.querySelector("label").dataset.state === "checked");
      results.push({
        selections,
        agrees,
        hidden: section.querySelector("ul").hidden,
        extra: section.querySelectorAll("span").length > 2,
      });
    }
    return results;
  }

  await page.evaluate(play, [[["insert", 0]], template]);
  await mounted(page);
  const property = fc.asyncProperty(fc.array(step, { maxLength: 20, size: "max" }), async (steps) => {
    const results = await page.evaluate(play, [steps, template]);
    expect(results).toEqual(results.map(() => ({ selections: 1, agrees: true, hidden: true, extra: false })));
    expect(await idFaults(page)).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

test("1,000 swaps of open and closed components leave no listener or node", async ({ page, show }) => {
  await show("<main></main>");
  const html =
    menu({ items: triggerItem("More") }) + submenu("More", item("Deep")) + accordion() + field() + radios("a");
  const count = await leakCounter(page);
  const swap = (times) =>
    page.evaluate(
      async ([html, times]) => {
        const main = document.querySelector("main");
        for (let index = 0; index < times; index++) {
          main.innerHTML = html;
          const api = await window.Partwise.get("menu");
          if (index % 2) api.setOpen(true);
          await new Promise((resolve) =>
            index % 50 === 1 ? requestAnimationFrame(resolve) : scheduler.postTask(resolve),
          );
        }
        main.replaceChildren();
      },
      [html, times],
    );
  await swap(4);
  await mounted(page);
  await swap(4);
  const baseline = await count();
  await swap(1000);
  await expect.poll(count).toEqual(baseline);
});
