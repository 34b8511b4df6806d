/** The keys of a native select that Zag's lacks. */

import { announce } from "../../core/behaviours/announce.js";
import { moveOf } from "../../core/behaviours/arrows.js";
import type { Hooks, Host } from "../../core/declaration.js";
import { dropdownKeys } from "../../families/collection/dropdown-keys.js";
import { listWalk } from "../../families/collection/list-walk.js";
import { type Entry, listOf } from "../../families/collection/model.js";
import type { ListHost } from "../../families/collection/types.js";
import { Walker } from "../../families/collection/walk.js";
import type { Select } from "./idle.js";

export function keys(host: Host<Select>): Hooks<Select> {
  const list = listOf(host);
  const blank = (): string | undefined => list.shown.find(({ value }: Entry) => list.meaning(value) === "")?.value;
  const closed = new Walker(host, {
    stops: () => list.shown,
    current: () => host.api.value[0] ?? blank(),
    moveTo: (value: string) => host.api.setValue([value]),
  });
  /** The choice as a key on the closed select found it. */
  let before: string[] | undefined;

  /** A blank option that is chosen leaves the value empty, which Zag takes for a place outside the list. */
  function leaveBlank(event: KeyboardEvent): boolean {
    const { collection, value } = host.api;
    const move = moveOf(event, "horizontal", `${host.options.dir}`);
    const from = !value.length && (move === "next" || move === "previous") && blank();
    if (!from) return false;
    const next = move === "next" ? collection.getNextValue(from) : collection.getPreviousValue(from);
    event.preventDefault();
    if (next) host.api.setValue([next]);
    return true;
  }

  function onTriggerKey(event: KeyboardEvent): boolean {
    if (host.api.open || host.api.multiple) return false;
    before = host.api.value;
    return leaveBlank(event) || closed.onKey(event);
  }

  const shared = dropdownKeys(host, {
    walker: new Walker(
      host,
      listWalk(host as unknown as ListHost, (value: string) => host.api.setHighlightValue(value)),
    ),
    onTriggerKey,
    takeHighlighted(): void {
      const { highlightedValue, value, selectValue } = host.api;
      const entry = list.listed(highlightedValue ?? "");
      if (entry && !entry.disabled && list.meaning(entry.value) !== (value[0] ?? "")) selectValue(entry.value);
    },
  });

  host.listen(host.element, "focusout", () => {
    before = undefined;
  });

  return {
    ...shared,
    rendered(): void {
      shared.rendered?.();
      const { value, valueAsString } = host.api;
      if (!before || before[0] === value[0]) return;
      before = undefined;
      // The focus stays on the trigger, whose new text a screen reader need not notice.
      announce(host.element, valueAsString || `${host.first("trigger")?.textContent}`, host);
    },
  };
}
