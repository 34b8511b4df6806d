/** The parts that select, combobox and listbox have in common. */
import type { AnyTypes, Part, PartDeclaration, PartProps } from "../../core/declaration.js";
import { authored } from "../../core/runtime/ledger.js";
import { type Entry, listOf } from "./model.js";
import type { ListApi, ListHost, ListTypes } from "./types.js";

type Declared = PartDeclaration<ListTypes>;
type Getters = Record<string, (props: object) => PartProps>;

/** The entry of each item that the author wrote, by the part's item. */
export const entryOfItem = new WeakMap<object, Entry>();

const SELECTION_PROPS = ["aria-selected", "data-state", "data-selected", "data-value", "hidden"];

const entryOf = (item: Entry): Entry => entryOfItem.get(item) ?? item;

function itemProps(getter: string): Declared["props"] {
  return (api: ListApi, { item, element }: Part<ListTypes>, host: ListHost): PartProps => {
    const get = (api as unknown as Getters)[getter] as Getters[string];
    const entry = entryOf(item);
    const props = get({ ...host.options, ...item, item: entry });
    // A link would otherwise take the focus from the list.
    if (element.localName === "a") props.tabIndex = -1;
    const onPointerMove = props.onPointerMove as ((event: PointerEvent) => void) | undefined;
    // A finger that moves is scrolling.
    if (onPointerMove)
      props.onPointerMove = (event: PointerEvent): unknown => event.pointerType === "touch" || onPointerMove(event);
    if (entry.means === undefined) return props;
    const twin = get({ item: { value: entry.means } });
    for (const key of SELECTION_PROPS) props[key] = twin[key];
    return props;
  };
}

function itemState(api: ListApi, item: Entry): object {
  const entry = entryOf(item);
  const state = (api as unknown as Getters).getItemState?.({ item: entry });
  return { ...state, ...(entry.means && { selected: api.value.includes(entry.means) }) };
}

const groupProps = (api: ListApi, { item }: Part<ListTypes>): PartProps | undefined =>
  (api as unknown as Getters).getItemGroupProps?.({ id: item.value });

const groupLabelProps = (api: ListApi, { item }: Part<ListTypes>): PartProps | undefined =>
  (api as unknown as Getters).getItemGroupLabelProps?.({ htmlFor: item.value });

const unchanging = (): object => ({});

/** The same parts where `rows` makes them. */
export const generatedParts: Record<string, Declared> = {
  item: { props: itemProps("getItemProps"), state: itemState },
  "item-text": { of: ["item"], props: itemProps("getItemTextProps") },
  "item-indicator": { of: ["item"], props: itemProps("getItemIndicatorProps") },
  "item-group": { props: groupProps as Declared["props"], state: unchanging },
  "item-group-label": { props: groupLabelProps as Declared["props"], state: unchanging },
};

function readItem(item: Entry, element: HTMLElement): void {
  const code = authored(element, "data-code") ?? authored(element, "href");
  if (code) item.value ??= code.trim();
  const indicator = element.querySelector("[data-part=item-indicator]")?.textContent ?? "";
  const text =
    element.querySelector("[data-part=item-text]")?.textContent ?? element.textContent.replace(indicator, "");
  item.label ||= text.trim().replace(/\s+/g, " ") || item.value;
}

function readGroup(group: Entry & { id?: string }): void {
  Object.assign(group, { value: group.id });
}

/** The items of a popup are bound when it first opens. */
const opened = new WeakSet<object>();

function whenNeeded(declared: Declared | undefined): Declared["props"] {
  return (api: ListApi, part: Part<ListTypes>, host: ListHost): object => {
    if (api.open !== false) opened.add(host.signal);
    if (!opened.has(host.signal)) return {};
    const props = declared?.props?.(api, part, host);
    if (part.name !== "item") return props ?? {};
    const list = listOf(host);
    return { ...props, hidden: !!list.supplied || list.indexOf(entryOf(part.item).value) < 0 || undefined };
  };
}

function authoredItemState(api: ListApi, item: Entry): object {
  const { collection } = api as unknown as { collection: { has(value: string): boolean } };
  return { ...itemState(api, item), isShown: collection.has(entryOf(item).value), open: api.open };
}

/** A group, and its label, go when the filter leaves nothing in it. */
function groupPart(props: typeof groupProps): Declared["props"] {
  return (api: ListApi, part: Part<ListTypes>, host: ListHost): object => {
    const list = listOf(host);
    const item = part.name === "item-group" || part.parent ? part.item : { ...part.item, value: `${part.given}` };
    const isEmpty = !!list.supplied || (!!list.query && !list.shown.some(({ group }: Entry) => group === item.value));
    return { ...props(api, { ...part, item }), hidden: isEmpty || undefined };
  };
}

export function listParts<T extends AnyTypes>(): Record<string, PartDeclaration<T>> {
  const parts: Record<string, Declared> = {
    root: { anonymous: true },
    label: {},
    content: { presence: true },
    item: {
      options: {
        /** The value that the item stands for. @default its `data-code`, `href` or `id`, else generated */
        value: "text",
        /** The text by which the item is shown and found. @default that of its `item-text`, else its own text */
        label: "text",
        /** Keeps the visitor from choosing this item. @default `false` */
        disabled: "boolean",
        /** Keeps the item highlighted when the pointer leaves it. @default `false` */
        persistFocus: "boolean",
      },
      read: readItem,
      props: whenNeeded(generatedParts.item),
      state: authoredItemState,
    },
    "item-text": { of: ["item"], props: whenNeeded(generatedParts["item-text"]) },
    "item-indicator": { of: ["item"], props: whenNeeded(generatedParts["item-indicator"]) },
    "item-group": {
      options: {
        /** Ties the group to a label that stands outside it. @default none */
        id: "text",
      },
      read: readGroup,
      props: groupPart(groupProps),
    },
    "item-group-label": {
      of: ["item-group"],
      options: {
        /** The `data-id` of the group that this label names. @default the group around it */
        id: "text",
      },
      read: readGroup,
      props: groupPart(groupLabelProps),
    },
    "item-template": {},
    empty: {},
  };
  return parts as unknown as Record<string, PartDeclaration<T>>;
}

/** What a search shows in place of items. */
export const noteParts = { loading: {}, "load-error": {}, "retry-trigger": {} };
