/** What the form must know of generated fields before the generator's code is here. */
import { all, type Control } from "./dom.js";

export const FIELDS = "[data-part=fields]";

/** Whether a form has a `fields` part, also in the templates of its rows. */
export const hasFields = (root: ParentNode): boolean =>
  !!root.querySelector(FIELDS) || all<HTMLTemplateElement>(root, "template").some(({ content }) => hasFields(content));

/** The select or checkbox that says which fields of a `choice` part show. */
export const chooserOf = (choice: Element | null | undefined): Control | null | undefined =>
  choice?.querySelector<Control>("select,input[type=checkbox]");

/** What a condition on `:choice` sees. */
export function choiceFor(conditional: Element): string | boolean | undefined {
  const chooser = chooserOf(conditional.parentElement?.closest("[data-part=choice]"));
  return chooser?.type === "checkbox" ? chooser.checked : chooser?.value;
}

export const RIVAL = `${FIELDS}[data-rival]`;

/** By `fields` part, the schemas of the one branch that it is for, and the length of its path. */
export const branchSchemas = new WeakMap<Element, { nodes: unknown[]; depth: number }>();
