import { expect, test } from "vitest";
import { compareSurfaces, namesOfTheme } from "../../scripts/surface/names.mjs";

test("a renamed name is both lost and added", () => {
  expect(compareSurfaces(["kind a", "kind b"], ["kind a", "kind c"])).toEqual({ lost: ["kind b"], added: ["kind c"] });
});

test("a theme's names are its classes and public tokens, and no layer, string or number", () => {
  const css =
    '@layer partwise.theme{.menu[data-x=".no"]{gap:.5em;color:var(--partwise-text);--_own:1;& .menu--wide{a:b.c}}}';
  expect(namesOfTheme(css)).toEqual(["class menu", "class menu--wide", "token --partwise-text"]);
});
