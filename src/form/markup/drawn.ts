/** What the form must know of generated fields before the generator's code is here. */
import { all, type Control } from "./dom.js";

export const FIELDS = "[data-part=fields]";

/** It looks into the templates of rows too. */
export const holds = (root: ParentNode, selector: string): boolean =>
  !!root.querySelector(selector) ||
  all<HTMLTemplateElement>(root, "template").some(({ content }) => holds(content, selector));

export const hasFields = (form: ParentNode): boolean => holds(form, FIELDS);

/** The select or checkbox that says which fields of a `choice` part show. */
export const chooserOf = (choice: Element | null | undefined): Control | null | undefined =>
  choice?.querySelector<Control>("select,input[type=checkbox]");

/** The checkbox of a `choice` part that stands for an optional group. */
export function switchOf(group: HTMLElement): Control | undefined {
  const chooser = group.dataset.part === "choice" ? chooserOf(group) : undefined;
  return chooser?.type === "checkbox" ? chooser : undefined;
}

/** What a condition on `:choice` sees. */
export function choiceFor(conditional: Element): string | boolean | undefined {
  const chooser = chooserOf(conditional.parentElement?.closest("[data-part=choice]"));
  return chooser?.type === "checkbox" ? chooser.checked : chooser?.value;
}

export const RIVAL = `${FIELDS}[data-rival]`;

/** By `fields` part, the schemas of the one branch that it is for, and the length of its path. */
export const branchSchemas = new WeakMap<Element, { nodes: unknown[]; depth: number }>();
