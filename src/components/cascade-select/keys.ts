/** The keys that Zag's cascade select lacks. */
import { getByTypeahead } from "@zag-js/dom-query";
import { isEqual } from "@zag-js/utils";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { dropdownKeys } from "../../families/collection/dropdown-keys.js";
import { isBranch, type TreeNode } from "../../families/collection/tree-nodes.js";
import { Walker } from "../../families/collection/walk.js";
import { rootOf } from "./columns.js";
import { joinPath, nodesAlong, splitPath } from "./paths.js";
import type { Cascade, CascadeHost, CascadePart, Path } from "./types.js";

const nodeAt = (host: CascadeHost, path: Path): TreeNode | undefined => nodesAlong(rootOf(host), path)?.at(-1);

const isLeaf = (node: TreeNode | undefined): boolean => !!node && !node.disabled && !isBranch(node);

/** The nodes in the list that holds the end of a path. */
const levelOf = (host: CascadeHost, path: Path): TreeNode[] =>
  (nodeAt(host, path.slice(0, -1)) ?? rootOf(host)).children ?? [];

function walkerOf(host: CascadeHost): Walker {
  return new Walker(host, {
    stops(): Array<{ value: string; disabled: boolean }> {
      const path = host.api.highlightedValue;
      return levelOf(host, path).map(({ id, disabled }) => ({ value: joinPath([...path.slice(0, -1), id]), disabled }));
    },
    current: () => joinPath(host.api.highlightedValue),
    moveTo: (value: string) => host.api.setHighlightValue(splitPath(value)),
    many: {
      chosen: () => (host.api.multiple ? host.api.value.map(joinPath) : undefined),
      choose: (values: string[]) => host.api.setValue(values.map(splitPath)),
      canChoose: (value: string) => isLeaf(nodeAt(host, splitPath(value))),
    },
  });
}

export function keys(host: CascadeHost): Hooks<Cascade> {
  const typeahead = { ...getByTypeahead.defaultOptions };

  function highlightTyped(key: string, path: Path): void {
    const names = levelOf(host, path).flatMap(({ id, name, disabled }) => (disabled ? [] : { id, textContent: name }));
    const match = getByTypeahead(names, { state: typeahead, activeId: path.at(-1) ?? null, key });
    if (match) host.api.setHighlightValue([...path.slice(0, -1), match.id]);
  }

  /** These keys open the lists. A letter, Home and End then go to an item of the first. */
  function onTriggerKey(event: KeyboardEvent): boolean {
    const { key } = event;
    const isLetter = key !== " " && getByTypeahead.isValidEvent(event);
    if (event.altKey || (!isLetter && !/^(ArrowLeft|ArrowRight|Home|End)$/.test(key))) return false;
    event.preventDefault();
    host.service.send({ type: "TRIGGER.ARROW_DOWN" });
    if (isLetter) highlightTyped(key, host.api.highlightedValue.slice(0, 1));
    if (key !== "Home" && key !== "End") return true;
    const node = levelOf(host, [])[key === "Home" ? "find" : "findLast"](({ disabled }: TreeNode) => !disabled);
    if (node) host.api.setHighlightValue([node.id]);
    return true;
  }

  function takeHighlighted(): void {
    const { highlightedValue: path, value, selectValue } = host.api;
    if (isLeaf(nodeAt(host, path)) && !isEqual(path, value[0])) selectValue(path);
  }

  /** Returns whether a key in the open lists is dealt with. */
  function onContentKey(event: KeyboardEvent): boolean {
    const { highlightedValue: path } = host.api;
    const node = nodeAt(host, path);
    const isChoosing = event.key === "Enter" || (event.key === " " && !typeahead.keysSoFar);
    const isHeading = node && isBranch(node) && !host.prop("allowParentSelection");
    if (isChoosing && isHeading) host.service.send({ type: "CONTENT.ARROW_RIGHT" });
    else if (!isChoosing && getByTypeahead.isValidEvent(event)) highlightTyped(event.key, path);
    else return false;
    event.preventDefault();
    return true;
  }

  const shared = dropdownKeys(host, { walker: walkerOf(host), onTriggerKey, takeHighlighted });
  return {
    ...shared,
    // `keysClick` looks there to see whether a space belongs to a search.
    started: () => host.service.refs.set("typeahead" as never, typeahead as never),
    part(part: CascadePart, props: PartProps): void {
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      if (part.name === "content") {
        props.onKeyDown = (event: KeyboardEvent): unknown =>
          (event.target === event.currentTarget && onContentKey(event)) || onKeyDown(event);
      }
      shared.part?.(part, props);
    },
  };
}
