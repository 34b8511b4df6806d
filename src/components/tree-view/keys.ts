/** The keys that Zag's tree lacks, or handles otherwise than its options say. */

import { isEditableElement } from "@zag-js/dom-query";
import { clickForKey, focusedItem, isTypingAhead } from "../../core/behaviours/key-click.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { visitOf } from "../../families/collection/visit.js";
import { Walker } from "../../families/collection/walk.js";
import { outlineOf } from "./outline.js";
import { isDisabled, toggleSelected } from "./parts.js";
import { tabIndexOf } from "./roles.js";
import type { TreeHost, TreePart, TreeView, TreeViewProps } from "./types.js";
import { treeWalk } from "./walk.js";

export function keys(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);
  const walker = new Walker(host, treeWalk(host));
  const { isTouch } = visitOf(host);

  /** Returns whether the key is dealt with. */
  function onKey(event: KeyboardEvent): boolean {
    const { key, ctrlKey, metaKey } = event;
    const target = event.target as HTMLElement;
    const { value, disabled } =
      target.closest<HTMLElement>("[data-part=item],[data-part=branch-control]")?.dataset ?? {};
    const { api, options } = host;
    const act = (action?: () => void): boolean => {
      event.preventDefault();
      action?.();
      return true;
    };
    if (isEditableElement(target) || event.isComposing || isDisabled(host)) return true;
    // A label, or a refused submit, focuses the tree itself.
    if (value === undefined) return /^(Arrow.+|Home|End)$/.test(key) && act(() => api.focus(outline.tabStop() ?? ""));
    if (disabled !== undefined && /^( |Enter|ArrowRight|\*|F2)$/.test(key)) return act();
    const isSpace = key === " " && !isTypingAhead(host.service);
    if ((isSpace || key !== " ") && walker.onKey(event)) return true;
    if (key === " " && outline.isCheckable) return act(() => api.toggleChecked(value, outline.isBranch(value)));
    if (isSpace && host.prop("selectionMode") === "multiple" && outline.canSelect(value))
      return act(() => toggleSelected(host, value));
    if (clickForKey(host, event, focusedItem(event))) return act();
    // The browser clicks a link or a button, which would choose it a second time.
    if (/^( |Enter)$/.test(key) && !focusedItem(event)) return true;
    if (key === "a" && (ctrlKey || metaKey)) return act();
    return options.typeahead === false && key.length === 1 && key !== " " && key !== "*";
  }

  return {
    props: (props: Partial<TreeViewProps>) => void Object.assign(props, { walker, isTouch }),
    rendered: () => walker.noteChoice(),
    part({ name }: TreePart, props: PartProps): void {
      if (name !== "tree") return;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      props["data-disabled"] = isDisabled(host) || undefined;
      props["aria-disabled"] = isDisabled(host) || undefined;
      props.tabIndex = tabIndexOf(false, isDisabled(host));
      if (outline.isCheckable) props["aria-multiselectable"] = true;
      props.onKeyDown = (event: KeyboardEvent): unknown => event.defaultPrevented || onKey(event) || onKeyDown(event);
    },
  };
}
