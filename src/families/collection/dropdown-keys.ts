/** The keys with which a native drop-down opens, and with which it takes its highlighted item and closes. */
import { isValidTabEvent } from "@zag-js/dom-query";
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import type { Walker } from "./walk.js";

type Dropdown = Types<object, { open: boolean; multiple: boolean; setOpen(open: boolean): void }, object>;

export interface DropdownKeys {
  /** Moves through the open list. */
  walker: Walker;
  /** Makes the highlighted item the choice, if it can be. */
  takeHighlighted(): void;
  /** Returns whether a key on the trigger is dealt with. */
  onTriggerKey(event: KeyboardEvent): boolean;
}

const isToggle = ({ key, altKey }: KeyboardEvent): boolean => (altKey ? /^Arrow(Up|Down)$/.test(key) : key === "F4");

export function dropdownKeys<T extends Dropdown>(host: Host<T>, keys: DropdownKeys): Hooks<T> {
  const send = (event: object): void => (host.service as { send(event: object): void }).send(event);

  /** The browser then moves on from the trigger. */
  function tabOut(): void {
    host.first("trigger")?.focus({ preventScroll: true });
    send({ type: "CLOSE", src: "blur", restoreFocus: false });
    send({ type: "TRIGGER.FOCUS" });
  }

  function onContentKey(event: KeyboardEvent): boolean {
    const isLeaving = event.key === "Tab" && !isValidTabEvent(event);
    if (!isLeaving && !isToggle(event)) {
      return !(event.target as Element).matches("input,textarea") && keys.walker.onKey(event);
    }
    if (!host.api.multiple && !host.prop("readOnly")) keys.takeHighlighted();
    if (isLeaving) tabOut();
    else {
      event.preventDefault();
      closeBecause(host, "select");
    }
    return true;
  }

  function onTriggerKey(event: KeyboardEvent): boolean {
    if (event.defaultPrevented || host.prop("readOnly")) return false;
    if (!isToggle(event)) return keys.onTriggerKey(event);
    event.preventDefault();
    // Unlike `OPEN`, this highlights the standing choice.
    send({ type: "TRIGGER.ARROW_DOWN" });
    return true;
  }

  return {
    part({ name }: Part<T>, props: PartProps): void {
      if (name !== "content" && name !== "trigger") return;
      const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
      const onKey = name === "content" ? onContentKey : onTriggerKey;
      props.onKeyDown = (event: KeyboardEvent): unknown => onKey(event) || onKeyDown(event);
    },
    rendered: () => keys.walker.noteChoice(),
  };
}
