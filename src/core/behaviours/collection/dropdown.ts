/** What the kinds that replace a drop-down share: their generated parts, their trigger's text, and resting. */
import type { AnyTypes, Behaviour, Hooks, Host, Options, Part, PartProps } from "../../declaration.js";
import { translate } from "../../messages/translate.js";
import { isGenerated } from "../../runtime/generate.js";
import type { Values } from "../../runtime/options.js";
import { blankLabelOf, selectOf } from "./native-options.js";

export interface DropdownProps {
  /** Shown while nothing is chosen. The default is the text of an option without a value. */
  placeholder?: string;
  /** Generates a button that clears the choice. */
  clearable?: boolean;
  /** Leaves the text of the trigger alone. */
  noTriggerUpdate?: boolean;
}

export const dropdownOptions: Options<DropdownProps> = {
  placeholder: "text",
  clearable: "boolean",
  noTriggerUpdate: "boolean",
};

export const OUTSIDE_EVENTS = {
  onFocusOutside: "event",
  onInteractOutside: "event",
  onPointerDownOutside: { type: "event", alias: ["data-on-pointerdown-outside"] },
} as const;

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
  const nodes = [...element.childNodes].filter((node: Node) => node instanceof Text);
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
        const control = host.ensure("control", { tag: host.find("trigger").length ? undefined : "div" });
        const trigger = host.ensure("trigger", { tag: "button", place: (made) => control?.append(made) });
        if (trigger && isGenerated(trigger)) {
          for (const name of ["value-text", "indicator"]) host.ensure(name, { tag: "span", within: trigger });
        }
        if (options().clearable) host.ensure("clear-trigger", { tag: "button", place: (made) => trigger?.after(made) });
        else host.find("clear-trigger").find(isGenerated)?.remove();
        ensureContent(host);
      },
      props(): void {
        placeholder = options().placeholder ?? blankLabelOf(selectOf(host)) ?? translate(host, "select.placeholder");
      },
      part({ name }: Part<T>, props: PartProps): void {
        const { prop } = host.service as { prop(name: string): unknown };
        if (name === "hidden-select") redirectPress(host, props);
        if (name === "trigger") props["aria-readonly"] = prop("readOnly") || undefined;
        if (name === "value-text" && !options().noTriggerUpdate) props.children = textOf(host) || placeholder;
        if (name !== "clear-trigger") return;
        props["aria-label"] =
          (prop("translations") as Values | undefined)?.clearTriggerLabel ?? translate(host, "select.clear");
        props.hidden ||= !!prop("readOnly");
      },
      rendered(): void {
        const trigger = host.parts("trigger")[0]?.element;
        if (!trigger || options().noTriggerUpdate || host.parts("value-text").length) return;
        setOwnText(trigger, textOf(host) || placeholder);
      },
    };
  };
}

/** Options with which a running host would look or post differently from the select in it. */
const NEED_MACHINE =
  /^(value|open|inputValue|default.*|name|form|disabled|required|readOnly|invalid|multiple|placeholder|json|src|collection|clearable|autoFocus|aria-label)$/;

/**
 * For `rest`: a host that holds only a plain drop-down leaves it in sight until the visitor comes. The theme draws the
 * two alike, and the browser looks after reset, autofill and scripts in the meantime.
 */
export function restOnSelect<T extends AnyTypes>(host: Host<T>): Record<string, PartProps> | undefined {
  const select = host.element.querySelector("select");
  if (!select || select.multiple || select.size > 1) return;
  if (host.element.querySelector("[data-part]:not(template),label:not([for])")) return;
  const options = host.options as Values;
  if (Object.keys(options).some((key: string) => NEED_MACHINE.test(key) && options[key] !== false)) return;
  return { "hidden-select": {} };
}
