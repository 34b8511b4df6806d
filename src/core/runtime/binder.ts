/** Writes Zag's props to elements: only what changed, and never over the author's classes or other styles. */
import type { PartProps } from "../declaration.js";
import { boost } from "./boosting.js";
import { authored, concede, forget, LEDGER, overwrite } from "./ledger.js";
import { kebab } from "./names.js";

/** `null` removes an attribute that the author wrote; one that is not listed is left as they wrote it. */
type Attributes = Map<string, string | null>;

interface Binding {
  /** One element can serve several hosts. Later layers win. */
  layers: Array<[owner: object, attributes: Attributes]>;
  /** What a container says of the element, which wins over every layer. */
  ruling?: [ruler: object, attributes: Attributes];
  applied: Attributes;
}

const bindings = new WeakMap<Element, Binding>();

/** By prop, its attribute. The rest are added as they come, since the browser finds a string that it has seen sooner. */
const attributeNames: Record<string, string> = { htmlFor: "for", defaultValue: "value", viewBox: "viewBox" };
const SPELLED_OUT = /^(aria-|spellcheck|draggable|contenteditable)/;
/** CSS and Zag test these by presence, so an authored `data-disabled="false"` has to go. */
const STATE_FLAG = /^data-(disabled|invalid|readonly|required)$/;

function toAttributes(element: Element, props: PartProps): Attributes {
  const attributes: Attributes = new Map();
  for (const key in props) {
    const value = props[key];
    if (typeof value === "function") continue;
    attributeNames[key] ??= key.toLowerCase();
    const name = attributeNames[key];
    if (key === "style") {
      for (const [property, setting] of Object.entries(value ?? {})) {
        if (setting != null) attributes.set(`:${property[0] === "-" ? property : kebab(property)}`, `${setting}`);
      }
    } else if (value == null) {
      if (STATE_FLAG.test(name) && authored(element, name) !== null) attributes.set(name, null);
    } else if (typeof value === "boolean" && !SPELLED_OUT.test(name)) attributes.set(name, value ? "" : null);
    else attributes.set(name, `${value}`);
  }
  return attributes;
}

/** Binds an owner's props to an element, or without props lets go of it. A `guest` yields to other owners. */
export function bind(element: Element, owner: object, props?: PartProps, guest?: boolean): void {
  const binding: Binding = bindings.get(element) ?? { layers: [], applied: new Map() };
  const { layers } = binding;
  const index = layers.findIndex(([other]: [object, Attributes]) => other === owner);
  if (index >= 0) layers.splice(index, 1);
  if (props) layers[guest ? "unshift" : "push"]([owner, toAttributes(element, props)]);
  apply(element, binding);
}

/**
 * Sets attributes over those of the element's owners, as a toolbar does with the `tabindex` of other kinds' controls.
 * Without props, it lets go.
 */
export function overrule(element: Element, ruler: object, props?: PartProps): void {
  const binding: Binding = bindings.get(element) ?? { layers: [], applied: new Map() };
  if (!props && binding.ruling?.[0] !== ruler) return;
  binding.ruling = props && [ruler, toAttributes(element, props)];
  apply(element, binding);
}

/** What the element's owners give an attribute, whatever overrules them. */
export const boundValue = (element: Element, name: string): string | null | undefined =>
  bindings
    .get(element)
    ?.layers.findLast(([, layer]: [object, Attributes]) => layer.has(name))?.[1]
    .get(name);

function apply(element: Element, binding: Binding): void {
  const { ruling, applied } = binding;
  const layers = ruling ? [...binding.layers, ruling] : binding.layers;
  const wanted: Attributes =
    layers.length === 1 && layers[0] ? layers[0][1] : new Map(layers.flatMap(([, layer]) => [...layer]));
  const changes: Array<[string, string | null]> = [];
  for (const name of applied.keys()) {
    if (!wanted.has(name) && !isLive(element, name, applied)) changes.push([name, authored(element, name)]);
  }
  for (const [name, value] of wanted) {
    if (applied.get(name) === value) continue;
    if (name === "children") element.textContent = value;
    else if (!isLive(element, name, wanted)) changes.push([name, value]);
    // Assigning the same text again would move the caret.
    else if ((element as HTMLInputElement).value !== value) (element as HTMLInputElement).value = value ?? "";
  }
  binding.applied = wanted;
  bindings.set(element, binding);
  overwrite(element, changes);
  if (changes.some(([name]: [string, string | null]) => name === "href")) boost(element);
}

/** What the visitor types and reads is a property. Written as an attribute, it would become the reset value. */
function isLive(element: Element, name: string, attributes: Attributes): boolean {
  if (name !== "value") return name === "children";
  return element.matches("input,select,textarea") && !/radio|checkbox/.test(`${attributes.get("type")}`);
}

/** Lets go of an element and leaves its attributes, as a snapshot has them. */
export function abandon(element: Element, owner: object): void {
  const binding = bindings.get(element);
  if (!binding) return;
  binding.layers = binding.layers.filter(([other]: [object, Attributes]) => other !== owner);
  if (binding.layers.length || binding.ruling) return;
  bindings.delete(element);
  forget(element);
}

export function ownersOf(element: Element): object[] {
  return bindings.get(element)?.layers.map(([owner]: [object, Attributes]) => owner) ?? [];
}

/**
 * Notes that the page wrote an attribute. Returns `morph` when it wiped Partwise's work on the element, `change`
 * when it wrote over one attribute, and nothing when the write is no concern of the binder's.
 */
export function noteForeignWrite(element: Element, attribute: string): "morph" | "change" | undefined {
  const binding = bindings.get(element);
  const isStyle = attribute === "style";
  const isHit = (name: string): boolean => attribute === LEDGER || (isStyle ? name[0] === ":" : name === attribute);
  const hits = [...(binding?.applied.keys() ?? [])].filter(isHit);
  // Zag sets a few style properties directly, which leaves the bound ones standing.
  if (isStyle && hits.every((name: string) => (element as HTMLElement).style.getPropertyValue(name.slice(1)))) return;
  if (attribute === LEDGER) forget(element);
  else concede(element, isHit);
  if (!binding || !hits.length) return;
  binding.applied = new Map([...binding.applied].filter(([name]) => !isHit(name)));
  return isStyle || attribute === LEDGER ? "morph" : "change";
}
