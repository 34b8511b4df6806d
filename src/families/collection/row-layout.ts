/** Builds the rows of a flat list, and lays them out in their groups. */
import { element } from "../../core/runtime/generate.js";
import type { Entry } from "./model.js";
import type { Pieces } from "./pieces.js";
import { fromTemplate, span } from "./template.js";
import type { ListHost, ListTypes } from "./types.js";

/** Longer lists are windowed. */
export const WHOLE_ROWS = 100;

/** All that the elements of a row depend on, apart from its entry. */
export const lookOf = (host: ListHost): string => `${host.options.noIcon} ${host.first("item-template")?.innerHTML}`;

/** `own` is the element of a kind that has its own way to make one. */
export function buildItem(host: ListHost, entry: Entry, own?: HTMLElement): HTMLElement {
  const { label, means = entry.value } = entry;
  const template = host.first("item-template") as HTMLTemplateElement | undefined;
  const item =
    own ??
    fromTemplate(template, { ...entry, value: means }, ["item", "item-text"], () => [
      span("item-text", label),
      host.options.noIcon ? "" : span("item-indicator"),
    ]);
  item.dataset.label = label;
  return item;
}

/** While drawing: returns the rows that are in no group, and the groups with their labels. */
export function layOut(
  pieces: Pieces<ListTypes>,
  entries: Entry[],
  build: (entry: Entry) => HTMLElement,
): HTMLElement[] {
  const children: HTMLElement[] = [];
  const runs = new Map<string, number>();
  let siblings = children;
  entries.forEach((entry: Entry, index: number) => {
    const { group } = entry;
    if (!group) siblings = children;
    else if (group !== entries[index - 1]?.group) {
      const repeat = runs.get(group) ?? 0;
      runs.set(group, repeat + 1);
      const item = { value: repeat ? `${group}~${repeat}` : group, label: group };
      const part = (name: string, text: string): HTMLElement =>
        pieces.piece(`${name} ${item.value}`, item, () =>
          element("div", { "data-part": name, "data-id": item.value }, text),
        );
      children.push(part("item-group-label", group), part("item-group", ""));
      siblings = [];
      pieces.place(children.at(-1) as HTMLElement, siblings);
    }
    siblings.push(pieces.piece(entry, entry, () => build(entry)));
  });
  return children;
}
