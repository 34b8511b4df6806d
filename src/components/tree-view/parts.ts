/** The parts of a node, whether the author wrote them or they are generated. */
import { isCurrentPage } from "../../core/behaviours/location.js";
import type { PartDeclaration, PartProps } from "../../core/declaration.js";
import { isTag } from "../../core/runtime/dom.js";
import { authored } from "../../core/runtime/ledger.js";
import { prefixed } from "../../core/runtime/names.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import type { RowState } from "./outline.js";
import type { Row, TreeHost, TreePart, TreeView, TreeViewApi } from "./types.js";

type Adjust = (props: PartProps, state: RowState, part: TreePart, host: TreeHost) => void;
type Handler = (event: MouseEvent) => void;

const ariaChecked = ({ checked }: RowState): string => (checked === "indeterminate" ? "mixed" : `${checked}`);

/** By its option, its select or a fieldset. */
export const isDisabled = (host: TreeHost): boolean => !!host.prop("disabled");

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
      // Zag does not say that a disabled node is selected.
      if (state.selected && props.role === "treeitem") props["aria-selected"] = true;
      adjust?.(props, state, part, host);
      return props;
    },
  };
}

const UNSTOPPABLE = { stopPropagation: (): void => undefined, preventDefault: (): void => undefined };

/** The element of a node that takes the focus. */
const adjustRow: Adjust = (props, state, { item, element, name }) => {
  props.tabIndex = state.isTabStop ? 0 : -1;
  props["data-focus"] = state.isTabStop;
  props["data-checked"] = state.checked === true;
  props["data-indeterminate"] = state.checked === "indeterminate";
  if (item.outline.isCheckable) {
    props["aria-checked"] = ariaChecked(state);
    if (name === "branch-control") Object.assign(props, { role: "checkbox", "aria-expanded": state.expanded });
  }
  if (isTag(element, "a")) props["aria-current"] = state.selected && isCurrentPage(element.href) ? "page" : undefined;
  if (isTag(element, "button")) props.type = authored(element, "type") ?? "button";
  const onClick = props.onClick as Handler;
  props.onClick = (event: MouseEvent): void => {
    if (props["data-disabled"] !== undefined) event.preventDefault();
    // Zag would keep the click from the page's listeners, and from a link or a button in the row.
    onClick(Object.assign(event, UNSTOPPABLE));
    for (const method in UNSTOPPABLE) Reflect.deleteProperty(event, method);
  };
};

const adjustBranch: Adjust = (props, state, { item }) => {
  if (item.outline.isCheckable) props["aria-checked"] = ariaChecked(state);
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
  options: { id: "text", value: "text", name: "text", disabled: "boolean" },
  read(row: Row): void {
    Object.assign(row, { value: row.id ?? row.value });
  },
  state: (api: TreeViewApi, { outline, value }: Row) => outline?.stateOf(value, api) ?? {},
});

export const nodeParts: Record<string, PartDeclaration<TreeView>> = {
  item: asNode(nodePart(undefined, adjustRow)),
  "item-text": nodePart(["item"]),
  "item-indicator": nodePart(["item"]),
  branch: asNode(nodePart(undefined, adjustBranch)),
  "branch-control": nodePart(BRANCH, adjustRow),
  "branch-trigger": nodePart(BRANCH),
  "branch-text": nodePart(BRANCH),
  "branch-indicator": nodePart(BRANCH, adjustIndicator),
  "branch-content": nodePart(BRANCH),
  "branch-indent-guide": nodePart(BRANCH),
  "node-checkbox": nodePart(NODE, adjustCheckbox),
  "node-icon": nodePart(NODE, (props: PartProps) => Object.assign(props, { "aria-hidden": true })),
  "node-rename-input": nodePart(NODE, takeEscape),
};
