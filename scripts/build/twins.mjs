/** Gives each plain class of the theme its prefixed twin: `.menu` is also `.pw-menu`. A twin weighs what its class does. */
import postcss from "postcss";
import parser from "postcss-selector-parser";
import { kinds } from "../kinds.mjs";

const PLAIN_NAMES = new Set([...kinds.map(({ name }) => name), "button", "input", "badge", "skip-link"]);

/** A kind or a plain control, with or without a modifier. Hosts' `-js` classes and a highlighter's tokens are not. */
export const hasTwin = (name) => PLAIN_NAMES.has(name.split("--")[0]);

/** The classes that a stylesheet selects. */
export function classesOf(css) {
  const names = new Set();
  rewrite(css, (list) => list.walkClasses(({ value }) => void names.add(value)));
  return [...names];
}

/** The prefixed classes that a stylesheet selects, without the modifiers. */
const blocksOf = (css) => classesOf(css).filter((name) => name.startsWith("pw-") && !name.includes("--"));

function rewrite(css, change) {
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (rule.parent.name !== "keyframes") rule.selector = parser(change).processSync(rule.selector);
  });
  return root.toString();
}

const nodeOf = (text) => parser().astSync(text).first.first;

function plainClassesOf(list) {
  const found = [];
  list.walkClasses((node) => void (hasTwin(node.value) && found.push(node)));
  return found;
}

/** Every rule applies to the plain classes and to their twins, in any mix. */
export const withTwins = (css) =>
  rewrite(css, (list) => {
    for (const node of plainClassesOf(list)) {
      const { parent: selector, value } = node;
      if (selector.length > 1) node.replaceWith(nodeOf(`:is(.${value},.pw-${value})`));
      else selector.parent.insertAfter(selector, parser().astSync(`.pw-${value}`).first);
    }
  });

/** Every rule applies to the twins alone. */
export const onlyTwins = (css) =>
  rewrite(css, (list) => {
    for (const node of plainClassesOf(list)) node.value = `pw-${node.value}`;
  });

/**
 * A test such as `[class*="--sm"]` would also take a page's own `menu--sm`, so this spells out the prefixed modifiers.
 * It comes after the selectors are unfolded, when most of these tests stand beside the class that they modify.
 */
export function withNamedModifiers(css) {
  const blocks = blocksOf(css);
  return rewrite(css, (list) =>
    list.walkAttributes((test) => {
      if (test.attribute !== "class" || test.operator !== "*=" || !test.value.startsWith("--")) return;
      const beside = [test.prev(), test.next()].find((node) => node?.type === "class" && blocks.includes(node.value));
      const names = beside ? [beside.value] : blocks;
      test.replaceWith(nodeOf(`:is(${names.map((name) => `.${name}${test.value}`)})`));
    }),
  );
}
