/** The keys that Zag's tree lacks, or handles otherwise than its options say. */
import { isEditableElement } from "@zag-js/dom-query";
import { clickForKey, focusedItem } from "../../core/behaviours/key-click.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { outlineOf } from "./outline.js";
import { isDisabled } from "./parts.js";
import type { TreeHost, TreePart, TreeView } from "./types.js";

export function keys(host: TreeHost): Hooks<TreeView> {
  const outline = outlineOf(host);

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
    if (key === " " && outline.isCheckable) return act(() => api.toggleChecked(value, outline.isBranch(value)));
    if (clickForKey(host, event, focusedItem(event))) return act();
    // The browser clicks a link or a button, which would choose it a second time.
    if (/^( |Enter)$/.test(key) && !focusedItem(event)) return true;
    if (key === "a" && (ctrlKey || metaKey)) return act(() => api.select());
    return options.typeahead === false && key.length === 1 && key !== " " && key !== "*";
  }

  return {
    part({ name }: TreePart, props: PartProps): void {
      if (name !== "tree") return;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      props["data-disabled"] = isDisabled(host) || undefined;
      props.onKeyDown = (event: KeyboardEvent): unknown => event.defaultPrevented || onKey(event) || onKeyDown(event);
    },
  };
}
