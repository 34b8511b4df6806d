/** Finds the elements that were meant to be hosts, and are none. */
import vocabulary from "partwise:vocabulary";
import type { Scene } from "../contract.js";
import { findScript } from "../json/scripts.js";
import { closest, matches } from "../runtime/dom.js";
import { unfenced } from "../runtime/ownership.js";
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

function problemOf(token: string, element: Element, scene: Scene): string | undefined {
  const { registry } = scene;
  const [, stem] = token.match(/^\.?(?:pw-)?(.+?)[-_.]*js$/i) ?? [];
  const [, hook] = token.match(/^js[-_](.+)/i) ?? [];
  const word = stem ?? hook ?? token.replace(/^pw-/, "");
  const isKind = registry.has(word) || isBuiltIn(word);
  const kind = isKind ? word : (stem ?? hook) && nearest(word, [...registry.keys(), ...Object.keys(vocabulary)]);
  if (!kind) return;
  const wanted = `${kind}-js`;
  if (token === wanted && !registry.has(kind))
    return `the kind ${kind} is not loaded; import "partwise/components/${kind}" or "partwise/auto"`;
  if (element.classList.contains(wanted)) return;

  if (stem || hook) {
    // `js-menu` and `selector-js` may be hooks for a page's own scripts, so the markup has to bear the guess out.
    const isTypo = token.endsWith("-js") && plain(word).length < plain(kind).length + 2;
    const isPlain = !!stem && (isTypo || plain(stem) === plain(kind));
    const isMeant =
      isPlain || holdsPartsOf(kind, element, scene) || namesScriptFor(kind, element) || wrapsControlFor(kind, element);
    return isMeant ? `the class "${token}" starts nothing; did you mean "${wanted}"?` : undefined;
  }
  // The theme also styles markup that needs no script, so only a part that does need one counts.
  const needsScript = holdsPartsOf(kind, element, scene, /trigger$|^content$/) || namesScriptFor(kind, element);
  if (needsScript && !closest(element, `.${wanted}`))
    return `the class "${token}" only styles it; add "${wanted}" to start it`;
}

/** Returns whether the element's classes are at fault. */
export function checkClasses(element: Element, scene: Scene): boolean {
  const tokens = element.getAttribute("class")?.match(/\S+/g) ?? [];
  // A class that was meant to start it says more than the theme's.
  const problem = tokens
    .sort((a: string, b: string) => Number(/js/i.test(b)) - Number(/js/i.test(a)))
    .map((token: string) => problemOf(token, element, scene))
    .find(Boolean);
  if (problem) reportLoose(scene, element, problem);
  else if (matches(element, "form:not(.form-js)") && namesScriptFor("form", element))
    reportLoose(scene, element, 'it names a JSON script, but is no host; add the class "form-js"');
  return !!problem;
}
