/** Moves the focus in place of Zag, whose radio buttons are entered at the first and not checked by the arrows. */
import { destination, moveOf } from "../../core/behaviours/arrows.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { barAround, canTakeFocus } from "../../families/bar/controls.js";
import { enabledItems, rootProps, tabStopOf } from "./roles.js";
import type { ToggleGroup } from "./types.js";

export function roving(host: Host<ToggleGroup>): Hooks<ToggleGroup> {
  const tabStop = (): HTMLElement | undefined => tabStopOf(host, host.api.value);

  function onKeyDown(event: KeyboardEvent): void {
    const { multiple, rovingFocus = true, loopFocus, orientation = "horizontal", dir } = host.options;
    const from = event.currentTarget as HTMLElement;
    const move = moveOf(event, multiple ? orientation : "both", dir);
    if (!move || !rovingFocus || event.defaultPrevented) return;
    event.preventDefault();
    const items = enabledItems(host).map(({ element }: Part<ToggleGroup>) => element);
    const target = destination(items.filter(canTakeFocus), from, move, loopFocus);
    target?.focus();
    // In a toolbar, the arrows must be able to pass without changing the choice.
    if (target?.matches("[aria-checked=false]") && !barAround(target, "[role=toolbar]")) target.click();
  }

  function onRootFocus({ target, currentTarget }: FocusEvent): void {
    if (target === currentTarget) tabStop()?.focus({ preventScroll: true });
    host.render();
  }

  return {
    part({ name, element }: Part<ToggleGroup>, props: PartProps): void {
      if (name === "root") Object.assign(props, rootProps(host), { onFocus: onRootFocus });
      if (name !== "item") return;
      props.onKeyDown = onKeyDown;
      if (host.options.rovingFocus !== false) props.tabIndex = element === tabStop() ? 0 : -1;
    },
  };
}
