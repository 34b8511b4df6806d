/**
 * Rewrites the theme's selectors so that browsers can rule them out quickly.
 *
 * A browser files each selector under a class or attribute of its subject, and skips it when an ancestor's class is
 * missing. It can do neither through a list such as `:is(.select, .combobox)`, which is what nested rules become. Such a
 * selector is unfolded into one for each member of the list. They match the same elements, with the same specificity.
 */
import { compare, selectorSpecificity } from "@csstools/selector-specificity";
import postcss from "postcss";
import parser from "postcss-selector-parser";

const parse = (text) => parser().astSync(text).first;
const specificityOf = (text) => selectorSpecificity(parse(text));
const isList = ({ type, value }) => type === "pseudo" && /^:(is|where)$/.test(value);

/** A selector's compounds, each as its nodes and the combinator before it. */
function compoundsOf(selector) {
  const compounds = [{ combinator: "", nodes: [] }];
  for (const node of selector.nodes) {
    if (node.type === "combinator") compounds.push({ combinator: node.value, nodes: [] });
    else compounds.at(-1).nodes.push(node);
  }
  return compounds;
}

const textOf = (nodes) =>
  nodes.map((node, at) => (at && node.type === "tag" ? `:is(${node})` : `${node}`.trim())).join("");
const join = (compounds, write = textOf) =>
  compounds.map(({ combinator, nodes }) => combinator + write(nodes)).join("");

const hasClass = ({ nodes }) => nodes.some(({ type }) => type === "class");

/** Only a list in the first compound is unfolded, since a member with a combinator would mean something else in another. */
function unfold(compounds) {
  const [first, ...rest] = compounds;
  const list = first.nodes.find(isList);
  if (!list || hasClass(first)) return [compounds];
  const others = first.nodes.filter((node) => node !== list);
  return list.nodes.flatMap((member) => {
    const own = compoundsOf(member);
    own.at(-1).nodes.push(...others);
    return unfold([...own, ...rest]);
  });
}

function weightless(nodes) {
  const inner = textOf(nodes.filter((node) => !parser.isPseudoElement(node)));
  return (inner && `:where(${inner})`) + textOf(nodes.filter(parser.isPseudoElement));
}

/** `:is(*, …)` matches every element, and weighs as much as its heaviest member. */
function withSpecificity(compounds, wanted) {
  const plain = specificityOf(join(compounds));
  if (!compare(plain, wanted)) return join(compounds);
  const text = plain.b > wanted.b || plain.c > wanted.c ? join(compounds, weightless) : join(compounds);
  const { b, c } = specificityOf(text);
  const weight = "i ".repeat(wanted.c - c).trim() + "._".repeat(wanted.b - b);
  return weight ? text.replace(/(::?(before|after)|::[\w-]+)?$/, `:is(*,${weight})$&`) : text;
}

export function unfoldSelector(text) {
  const unfolded = unfold(compoundsOf(parse(text)));
  if (join(unfolded[0]) === join(compoundsOf(parse(text)))) return [text];
  return unfolded.map((each) => withSpecificity(each, specificityOf(text)));
}

export function unfoldSelectors(css) {
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (rule.parent.name !== "keyframes") rule.selector = [...new Set(rule.selectors.flatMap(unfoldSelector))].join();
  });
  return root.toString();
}
