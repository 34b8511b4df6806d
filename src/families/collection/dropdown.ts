/** What the kinds that replace a drop-down share: their generated parts and their trigger's text. */

import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isText } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import type { Values } from "../../core/runtime/options.js";
import type { DropdownProps } from "./dropdown-options.js";
import { ensureTrigger } from "./idle.js";
import { blankLabelOf, selectOf } from "./native-options.js";

export function ensureContent<T extends AnyTypes>(host: Host<T>): HTMLElement {
  return host.ensure("content", { tag: "div", within: host.find("positioner")[0] }) as HTMLElement;
}

/** A line of text in the content, such as the one for an empty list. */
export function ensureNote<T extends AnyTypes>(host: Host<T>, name: string): void {
  const content = host.find("content")[0] as HTMLElement;
  host.ensure(name, { tag: content.matches("ul,ol") ? "li" : "div", place: (made) => content.append(made) });
}

/** A press can reach the native select in the moment that it is replaced, and must not open its list. */
export function redirectPress<T extends AnyTypes>(host: Host<T>, props: PartProps): void {
  props.onMouseDown = (event: Event): void => {
    event.preventDefault();
    (host.api as { setOpen(open: boolean): void }).setOpen(true);
  };
}

/** Replaces an element's own text and keeps its child elements, such as an icon. */
function setOwnText(element: HTMLElement, text: string): void {
  const nodes = [...element.childNodes].filter((node: Node) => isText(node));
  if (nodes.length === 1 && nodes[0] === element.firstChild && nodes[0]?.data === text) return;
  for (const node of nodes) node.remove();
  element.prepend(text);
}

/** A trigger that shows the choice. `textOf` gives an empty text when there is none. */
export function dropdown<T extends AnyTypes>(textOf: (host: Host<T>) => string): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    let placeholder = "";
    const options = (): DropdownProps => host.options as DropdownProps;
    return {
      prepare(): void {
        const trigger = ensureTrigger(host);
        if (options().clearable) host.ensure("clear-trigger", { tag: "button", place: (made) => trigger.after(made) });
        else host.find("clear-trigger").find(isGenerated)?.remove();
        ensureContent(host);
      },
      props(): void {
        placeholder = options().placeholder ?? blankLabelOf(selectOf(host)) ?? translate(host, "select.placeholder");
      },
      part({ name }: Part<T>, props: PartProps): void {
        if (name === "hidden-select") redirectPress(host, props);
        if (name === "trigger") props["aria-readonly"] = host.prop("readOnly") || undefined;
        if (name === "value-text" && !options().noTriggerUpdate) props.children = textOf(host) || placeholder;
        if (name !== "clear-trigger") return;
        props["aria-label"] =
          (host.prop("translations") as Values | undefined)?.clearTriggerLabel ?? translate(host, "select.clear");
        props.hidden ||= !!host.prop("readOnly");
      },
      rendered(): void {
        const trigger = host.first("trigger");
        if (!trigger || options().noTriggerUpdate || host.parts("value-text").length) return;
        setOwnText(trigger, textOf(host) || placeholder);
      },
    };
  };
}
