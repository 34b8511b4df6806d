/** The lists and items. Zag puts tree items in a listbox; here they form a tree. */
import type * as zag from "@zag-js/cascade-select";
import type { PartDeclaration, PartProps } from "../../core/declaration.js";
import type { Cascade, CascadeHost, CascadePart, Cell } from "./types.js";

function listProps(api: zag.Api, { item: { place } }: CascadePart): PartProps {
  if (!place) return { hidden: true };
  const isOpen = place.value.every((id: string, depth: number) => id === api.highlightedValue[depth]);
  const isTop = !place.value.length;
  return {
    ...api.getListProps(place),
    role: isTop ? "none" : "group",
    "aria-level": undefined,
    hidden: !isOpen,
  };
}

function itemProps(api: zag.Api, { item: { place } }: CascadePart, host: CascadeHost): PartProps {
  if (!place) return { hidden: true };
  const props: PartProps = { ...api.getItemProps(place) };
  const { hasChildren, highlighted, selected, depth } = api.getItemState(place);
  const listId = highlighted ? props["aria-owns"] : undefined;
  return {
    ...props,
    "aria-haspopup": undefined,
    "aria-controls": undefined,
    "aria-owns": listId,
    "aria-expanded": hasChildren ? highlighted : undefined,
    "aria-selected": hasChildren && !host.prop("allowParentSelection") ? undefined : selected,
    "aria-posinset": (place.indexPath.at(-1) as number) + 1,
    "aria-setsize": api.collection.at(place.indexPath.slice(0, -1))?.children?.length,
    "aria-level": depth,
    "data-current": highlighted && depth === api.highlightedValue.length,
    onDoubleClick: hasChildren ? undefined : props.onDoubleClick,
  };
}

function itemState(api: zag.Api, { place }: Cell): object {
  const { highlighted, selected } = place ? api.getItemState(place) : ({} as Partial<zag.ItemState>);
  return { highlighted, selected, depth: highlighted && api.highlightedValue.length };
}

export const columnParts: Record<string, PartDeclaration<Cascade>> = {
  list: {
    options: {
      /** The id or path of the item whose children this list holds. The first list has none. @default none */
      parent: "text",
    },
    props: listProps,
  },
  item: {
    options: {
      /** The item's id, which must differ from those of its siblings. @default its `id`, else generated */
      value: "text",
      /** The name by which the item is shown in the trigger. @default its text */
      label: "text",
      /** Keeps the visitor from choosing this item. @default `false` */
      disabled: "boolean",
    },
    props: itemProps,
    state: itemState,
  },
  "item-text": { of: ["item"], props: (api, { item }) => (item.place ? api.getItemTextProps(item.place) : {}) },
  "item-indicator": {
    of: ["item"],
    props: (api, { item }) => (item.place ? api.getItemIndicatorProps(item.place) : {}),
  },
};
