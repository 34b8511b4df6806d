/** Each plain class of the theme has a twin with the prefix `pw-`, which must look the same. */
import { readdirSync, readFileSync } from "node:fs";
import { classesOf, hasTwin } from "../../../scripts/build/twins.mjs";
import { subjects } from "../conformance/subject.js";
import { expect, test } from "../support/fixtures.js";
import { link, PREFIXED, prefixed, showRunning } from "./support.js";

const classesIn = (file) => classesOf(readFileSync(`dist/${file}`, "utf8"));

/** Runs in the page. Renames the classes, then changes the stylesheet, and says what each step did to the styles. */
function compareTwins(plainNames) {
  const [both, onlyTwins] = document.querySelectorAll('link[href^="/dist/"]');
  const declared = (rule) => [...(rule.style ?? []), ...[...(rule.cssRules ?? [])].flatMap(declared)];
  const properties = [...new Set(declared(onlyTwins.sheet))].filter((name) => !name.startsWith("--"));
  const elements = [...document.querySelectorAll("main *")].filter((element) => element.checkVisibility());
  const styles = () =>
    elements.flatMap((element) =>
      ["", "::before", "::after"].map((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        return pseudo && style.content === "none" ? [] : properties.map((name) => style.getPropertyValue(name));
      }),
    );
  const plain = styles();
  const differences = () =>
    styles().flatMap((values, index) => {
      const changed = properties.filter((_, at) => values[at] !== plain[index][at]);
      return changed.length ? `${elements[Math.floor(index / 3)].cloneNode().outerHTML.slice(0, 150)}: ${changed}` : [];
    });
  for (const name of plainNames) {
    for (const element of document.querySelectorAll(`.${name}`)) element.classList.replace(name, `pw-${name}`);
  }
  const renamed = differences();
  [both.media, onlyTwins.media] = ["not all", "all"];
  return [...renamed, ...differences()];
}

for (const subject of subjects) {
  test(`${subject.name}: looks the same with prefixed classes, in either stylesheet`, async ({ page, show }) => {
    await showRunning({ page, show }, subject, { theme: true, head: link(PREFIXED, 'media="not all"') });
    const used = await page.evaluate(() =>
      [...document.querySelectorAll("[class]")].flatMap((each) => [...each.classList]),
    );
    expect(await page.evaluate(compareTwins, [...new Set(used)].filter(hasTwin))).toEqual([]);
  });
}

test("every stylesheet has the twins of its classes, and the prefixed one has no plain class", () => {
  for (const file of ["partwise.css", ...readdirSync("dist/styles").map((name) => `styles/${name}`)]) {
    const names = classesIn(file);
    expect(
      names.filter((name) => hasTwin(name) && !names.includes(`pw-${name}`)),
      file,
    ).toEqual([]);
  }
  const highlighted = classesIn("styles/code.css").filter((name) => !hasTwin(name));
  const foreign = classesIn("partwise.prefixed.css").filter((name) => !/^pw-|-js$|^_$/.test(name));
  expect(foreign.filter((name) => !highlighted.includes(name))).toEqual([]);
});

test("the prefixed stylesheet ignores plain classes, and styles what scripts generate", async ({ page, show }) => {
  const json = (kind, key, data) =>
    `<script type="application/json" data-${kind}="${key}">${JSON.stringify(data)}</script>`;
  const schema = { type: "object", properties: { name: { type: "string" }, day: { type: "string", format: "date" } } };
  const themed = `<div class="menu menu--sm menu-js" data-json="m"><button data-part="trigger">Open</button></div>
    <form class="form form-js" data-schema="s"><div data-part="fields"></div></form>`;
  const nodes = [{ id: "a", name: "More", children: [{ id: "b", name: "Deep" }] }];
  await show(
    `${json("menu", "m", nodes)}${json("form", "s", schema)}${prefixed(themed)}
    <button class="button">Plain</button> <button class="pw-button button--sm">Mixed</button>`,
    { head: link(PREFIXED) },
  );
  await expect(page.getByText("Plain")).toHaveCSS("border-radius", "0px");
  await expect(page.getByText("Mixed")).toHaveCSS("font-size", "14px");
  await expect(page.locator("input[name=name]")).toHaveCSS("border-radius", "8px");
  await expect(page.locator(".date-picker-js [data-part=control]")).toHaveCSS("border-radius", "8px");
  await page.getByText("Open").click();
  await page.getByRole("menuitem", { name: "More" }).click();
  await expect(page.getByRole("menuitem", { name: "Deep" })).toHaveCSS("font-size", "13px");
  await expect(page.getByRole("menu", { name: "More" })).toHaveCSS("border-radius", "8px");
});
