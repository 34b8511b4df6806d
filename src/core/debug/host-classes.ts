/** Finds the elements that were meant to be hosts, and are none. */
import vocabulary from "partwise:vocabulary";
import type { Scene } from "../contract.js";
import { findScript } from "../json/scripts.js";
import { closest } from "../runtime/dom.js";
import { unfenced } from "../runtime/ownership.js";
import { isEveryday } from "./foreign.js";
import { isStray } from "./parts.js";
import { nearest, plain } from "./spelling.js";
import { reportLoose } from "./subject.js";

const CONTROLS = "input:not([type=hidden i]),select,textarea";

const isBuiltIn = (kind: string): boolean => Object.hasOwn(vocabulary, kind);

/** Whether an element holds parts that no host has, and that this kind would take. */
function holdsPartsOf(kind: string, element: Element, scene: Scene, test = /./): boolean {
  const isOwn = (name: string): boolean => test.test(name) && (vocabulary[kind]?.parts.includes(name) ?? true);
  return unfenced(element, "[data-part]").some(
    (part: Element) => isOwn(part.getAttribute("data-part") as string) && isStray(part, scene),
  );
}

/** Whether one of the kind's options on an element names a JSON script. */
function namesScriptFor(kind: string, element: Element): boolean {
  return ["data-json", "data-schema"].some((name: string) => {
    const key = vocabulary[kind]?.options.includes(name) && element.getAttribute(name);
    return !!key && !!findScript(element, kind, key);
  });
}

const wrapsControlFor = (kind: string, element: Element): boolean =>
  !!vocabulary[kind]?.options.includes("data-form") && !!element.querySelector(CONTROLS);

/** Whether an element has an option of the kind's that is no everyday word. */
const hasOptionOf = (kind: string, element: Element): boolean =>
  !!vocabulary[kind]?.options.some((name: string) => element.hasAttribute(name) && !isEveryday(name));

/** For a class with `js` in it, such as `datepicker-js` or `js-menu`. `word` is the rest of it. */
function hostClassProblem(token: string, word: string, element: Element, scene: Scene): string | undefined {
  const names = [...scene.registry.keys(), ...Object.keys(vocabulary)];
  const spelt = names.includes(word) ? word : nearest(word, names);
  if (token === `${spelt}-js`) {
    if (scene.registry.has(word)) return;
    return `the kind ${word} is not loaded; import it as you do the others, or import "partwise/auto"`;
  }
  // `js-menu`, `selector-js` and `radio-js` may be hooks for a page's own scripts, so the markup has to bear those out.
  const isTypo = (kind: string): boolean =>
    kind === spelt && /js$/i.test(token) && plain(word).length < plain(kind).length + 2;
  const isBorneOut = (kind: string): boolean =>
    holdsPartsOf(kind, element, scene) || namesScriptFor(kind, element) || wrapsControlFor(kind, element);
  const halves = token.endsWith("-js") ? names.filter((kind: string) => kind.startsWith(`${word}-`)) : [];
  const meant = (spelt ? [spelt] : halves).find((kind: string) => isTypo(kind) || isBorneOut(kind));
  if (meant && !element.classList.contains(`${meant}-js`))
    return `the class "${token}" starts nothing; did you mean "${meant}-js"?`;
}

/** The theme also styles markup that needs no script, and other stylesheets have a `select` or a `menu` too. */
function themeClassProblem(token: string, element: Element, scene: Scene): string | undefined {
  const kind = token.replace(/^pw-/, "");
  if ((!scene.registry.has(kind) && !isBuiltIn(kind)) || closest(element, `.${kind}-js`)) return;
  const isField = !scene.slotsOf(element).length && wrapsControlFor(kind, element);
  const needsScript =
    holdsPartsOf(kind, element, scene, /trigger$|^content$/) ||
    (!scene.slotsOf(element).length && namesScriptFor(kind, element)) ||
    (isField && (kind !== token || hasOptionOf(kind, element)));
  return needsScript ? `the class "${token}" only styles it; add "${kind}-js" to start it` : undefined;
}

function problemOf(token: string, element: Element, scene: Scene): string | undefined {
  const [, before, after] = token.match(/^(?:\.?(?:pw-)?(.+?)[-_.]*js|js[-_](.+))$/i) ?? [];
  const word = before ?? after;
  return word ? hostClassProblem(token, word, element, scene) : themeClassProblem(token, element, scene);
}

/** The kind that reads schemas, and conditions too. Its attributes need no class as a hint. */
const SCHEMA_KIND = Object.keys(vocabulary).find((kind: string) => vocabulary[kind]?.options.includes("data-schema"));

function classlessProblem(element: Element): string | undefined {
  const kind = SCHEMA_KIND as string;
  const namesScript = element.localName === kind && namesScriptFor(kind, element);
  if ((!namesScript && !element.hasAttribute("data-visible-when")) || closest(element, `.${kind}-js`)) return;
  return namesScript
    ? `it names a JSON script, but is no host; add the class "${kind}-js"`
    : `data-visible-when works only in a ${kind}; add the class "${kind}-js" to one around it`;
}

/** Returns whether the element's classes are at fault. */
export function checkClasses(element: Element, scene: Scene): boolean {
  const tokens = element.getAttribute("class")?.match(/\S+/g) ?? [];
  // A class that was meant to start it says more than the theme's.
  const problem = tokens
    .sort((a: string, b: string) => Number(/js/i.test(b)) - Number(/js/i.test(a)))
    .map((token: string) => problemOf(token, element, scene))
    .find(Boolean);
  const anyProblem = problem ?? classlessProblem(element);
  if (anyProblem) reportLoose(scene, element, anyProblem);
  return !!problem;
}
