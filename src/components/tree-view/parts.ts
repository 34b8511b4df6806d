/** The parts of a node, whether the author wrote them or they are generated. */

import { ACTION } from "../../core/behaviours/key-click.js";
import { isCurrentPage } from "../../core/behaviours/location.js";
import type { PartDeclaration, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isTag } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { prefixed } from "../../core/runtime/names.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import type { Place, RowState } from "./outline.js";
import { BRANCH_BOX, groupId, tabIndexOf, treeItemProps } from "./roles.js";
import type { Row, TreeHost, TreePart, TreeView, TreeViewApi } from "./types.js";

type Adjust = (props: PartProps, state: RowState, part: TreePart, host: TreeHost) => void;
type Handler = (event: MouseEvent) => void;

/** Orca, the screen reader of Linux desktops, passes over the tick of a tree item. So there it is also put in words. */
function tickProps({ checked }: RowState, host: TreeHost): PartProps {
  const state = checked === "indeterminate" ? "mixed" : checked ? "checked" : "unchecked";
  return {
    "aria-checked": state === "mixed" ? state : checked,
    "aria-description": navigator.userAgent.includes("X11") ? translate(host, `tree-view.${state}`) : undefined,
  };
}

/** By its option, its select or a fieldset. */
export const isDisabled = (host: TreeHost): boolean => !!host.prop("disabled");

export function toggleSelected({ api }: TreeHost, value: string): void {
  api[api.selectedValue.includes(value) ? "deselect" : "select"]([value]);
}

function nodePart(of: string[] | undefined, adjust?: Adjust): PartDeclaration<TreeView> {
  return {
    of,
    props(api: TreeViewApi, part: TreePart, host: TreeHost): PartProps {
      const { outline, value } = part.item;
      const place = outline?.places.get(value);
      // Generated nodes take the place of the author's.
      if (!place || (outline.isGenerated && authored(part.element, "data-part"))) return { hidden: !!outline };
      const getter = (api as unknown as Record<string, (props: object) => PartProps>)[
        prefixed("get", `${part.name}-props`)
      ];
      // Without children, Zag does not walk the branch to tell whether it is checked.
      const node = { id: value, disabled: place.node.disabled || isDisabled(host) };
      const props = { ...getter?.({ node, indexPath: outline.indexPath(value) }) };
      const state = outline.stateOf(value, api);
      adjust?.(props, state, part, host);
      return props;
    },
  };
}

const UNSTOPPABLE = { stopPropagation: (): void => undefined, preventDefault: (): void => undefined };

function rolesOf({ selected, expanded }: RowState, { item, element, name }: TreePart, host: TreeHost): PartProps {
  const { outline, value } = item;
  const { node, parent } = outline.places.get(value) as Place;
  const content = element.closest("[data-part=branch]")?.querySelector("[data-part=branch-content]");
  const id = (content && authored(content, "id")) || groupId(host.id, value);
  return treeItemProps({
    path: outline.indexPath(value),
    siblings: (parent?.node ?? outline.root).children?.length ?? 0,
    selected,
    // Beside a tick, "not selected" would mislead.
    canSelect: outline.canSelect(value) && !outline.isCheckable,
    disabled: node.disabled || isDisabled(host),
    group: name === "item" ? undefined : { id, expanded },
  });
}

/** A finger has no Control key, so in a multiple selection a tap adds or removes a node that does nothing else. */
function isTapToggle({ element, name }: TreePart, host: TreeHost): boolean {
  const isTouch = host.prop("isTouch") as () => boolean;
  return isTouch() && host.prop("selectionMode") === "multiple" && name === "item" && !isTag(element, "a");
}

/** The element of a node that takes the focus. */
const adjustRow: Adjust = (props, state, part, host) => {
  const { item, element } = part;
  Object.assign(props, rolesOf(state, part, host));
  // A link or a button would be a Tab stop by itself.
  props.tabIndex = tabIndexOf(state.isTabStop, isDisabled(host)) ?? (element.matches(ACTION) ? -1 : undefined);
  props["data-focus"] = state.isTabStop;
  props["data-checked"] = state.checked === true;
  props["data-indeterminate"] = state.checked === "indeterminate";
  if (item.outline.isCheckable) Object.assign(props, tickProps(state, host));
  if (isTag(element, "a")) props["aria-current"] = state.selected && isCurrentPage(element.href) ? "page" : undefined;
  if (isTag(element, "button")) props.type = authored(element, "type") ?? "button";
  const onClick = props.onClick as Handler;
  props.onClick = (event: MouseEvent): void => {
    if (props["data-disabled"] !== undefined) event.preventDefault();
    // Zag would keep the click from the page's listeners, and from a link or a button in the row.
    if (!event.defaultPrevented && isTapToggle(part, host)) toggleSelected(host, item.value);
    else onClick(Object.assign(event, UNSTOPPABLE));
    for (const method in UNSTOPPABLE) Reflect.deleteProperty(event, method);
  };
};

const adjustContent: Adjust = (props, _, { item }, host) => {
  props.id = groupId(host.id, item.value);
};

/** The chevron opens a branch without choosing it, where a click on the row does not open it or leaves the page. */
const adjustIndicator: Adjust = (props, state, { item, element }, host) => {
  if (host.options.expandOnClick !== false && !element.closest("a[href]")) return;
  props.onClick = (event: MouseEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (props["data-disabled"] === undefined) host.api[state.expanded ? "collapse" : "expand"]([item.value]);
  };
};

/** The row carries the state for assistive technology, as a control within a control is not announced. */
const adjustCheckbox: Adjust = (props, { checked }, { element }) => {
  const onClick = props.onClick as Handler;
  Object.assign(props, { role: undefined, tabIndex: undefined, "aria-checked": undefined, "aria-hidden": true });
  props["data-state"] = checked === "indeterminate" ? checked : checked ? "checked" : "unchecked";
  props.onClick = (event: MouseEvent): void => {
    onClick(event);
    event.preventDefault();
    element.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
  };
};

const BRANCH = ["branch"];
const NODE = ["item", "branch"];

const asNode = (declaration: PartDeclaration<TreeView>): PartDeclaration<TreeView> => ({
  ...declaration,
  options: {
    /** The node's id, which must be unique in the tree. @default its `data-value`, else generated */
    id: "text",
    /** Another name for `data-id`. @default none */
    value: "text",
    /** The node's label. @default its text */
    name: "text",
    /** Keeps the visitor from using this node. @default `false` */
    disabled: "boolean",
  },
  read(row: Row): void {
    Object.assign(row, { value: row.id ?? row.value });
  },
  state: (api: TreeViewApi, { outline, value }: Row) => outline?.stateOf(value, api) ?? {},
});

export const nodeParts: Record<string, PartDeclaration<TreeView>> = {
  item: asNode(nodePart(undefined, adjustRow)),
  "item-text": nodePart(["item"]),
  "item-indicator": nodePart(["item"]),
  branch: asNode(nodePart(undefined, (props: PartProps) => Object.assign(props, BRANCH_BOX))),
  "branch-control": nodePart(BRANCH, adjustRow),
  "branch-trigger": nodePart(BRANCH, (props: PartProps, _, { element }) => {
    if (isTag(element, "button")) props.tabIndex = -1;
  }),
  "branch-text": nodePart(BRANCH),
  "branch-indicator": nodePart(BRANCH, adjustIndicator),
  "branch-content": nodePart(BRANCH, adjustContent),
  "branch-indent-guide": nodePart(BRANCH),
  "node-checkbox": nodePart(NODE, adjustCheckbox),
  "node-icon": nodePart(NODE, (props: PartProps) => Object.assign(props, { "aria-hidden": true })),
  "node-rename-input": nodePart(NODE, takeEscape),
};
