import { readDemo } from "../../../scripts/examples.mjs";
import { kinds } from "../../../scripts/kinds.mjs";
import { axeViolations, expect, mounted, test } from "../support/fixtures.js";
import { button, menu } from "../support/markup.js";

const example = (name) => `<section data-kind="${name}">${readDemo(name).examples[0].source}</section>`;
const sampler = `<main><h1>Test</h1>${menu()}${["checkbox", "accordion", "radio-group"].map(example).join("")}</main>`;

const look = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("#menu [data-part], [data-part$=control], .button")].map((element) => {
      const { padding, borderRadius, borderTopWidth, backgroundColor, fontSize } = getComputedStyle(element);
      return [element.dataset.part, padding, borderRadius, borderTopWidth, backgroundColor, fontSize].join(" ");
    }),
  );

test("looks the same beside Bootstrap and Tailwind's reset, and yields to any page rule", async ({ page, show }) => {
  await show(sampler, { theme: true });
  const alone = await look(page);
  const heads = [
    '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">',
    '<style>@layer theme, base, components, utilities; @import "/node_modules/tailwindcss/preflight.css" layer(base);</style>',
  ];
  for (const head of heads) {
    await show(sampler, { theme: true, head });
    expect(await look(page), head).toEqual(alone);
  }
  await show(sampler, { theme: true, head: "<style>:where(button) { border-radius: 1px }</style>" });
  await expect(button(page, "Open")).toHaveCSS("border-radius", "1px");
});

test("every theme has enough contrast in light and dark, and so has an accent that is set alone", async ({
  page,
  show,
}) => {
  await show(sampler, { theme: true, head: '<link rel="stylesheet" href="/assets/demo.css">' });
  await button(page, "Open").press("Enter");
  const seen = new Set();
  for (const partwiseTheme of ["default", "paper", "lagoon"]) {
    for (const theme of ["light", "dark"]) {
      await page.evaluate((choice) => void Object.assign(document.documentElement.dataset, choice), {
        theme,
        partwiseTheme,
      });
      expect(await axeViolations(page, { runOnly: ["color-contrast", "target-size"] })).toEqual([]);
      seen.add((await look(page)).join());
    }
  }
  expect(seen.size).toBe(6);
  await page.evaluate(() => document.documentElement.style.setProperty("--partwise-accent", "navy"));
  await expect(button(page, "Sign up")).toHaveCSS("color", "oklch(1 0 0)");
});

test("nothing moves when the script arrives", async ({ page, show }) => {
  const heights = () =>
    page.evaluate(() =>
      Object.fromEntries(
        [...document.querySelectorAll("[data-kind]")].map((each) => [each.dataset.kind, each.offsetHeight]),
      ),
    );
  await show(kinds.map(({ name }) => example(name)).join(""), {
    theme: true,
    script: false,
    head: '<link rel="stylesheet" href="/assets/demo.css">',
  });
  const before = await heights();
  await page.addScriptTag({ type: "module", url: "/dist/partwise.js" });
  await mounted(page);
  const moved = Object.entries(await heights()).filter(([kind, height]) => Math.abs(height - before[kind]) > 1);
  expect(moved.map(([kind, height]) => `${kind}: ${before[kind]} to ${height}`)).toEqual([]);
});
