/** Notices when a script sets a control, which fires no event. */
import { noteCaret } from "../../runtime/caret.js";
import { windowOf } from "../../runtime/dom.js";

type Callback = () => void;

const listeners = new WeakMap<Element, Set<Callback>>();

function notify(control: Element | null): void {
  for (const callback of (control && listeners.get(control)) ?? []) callback();
}

/** The members through which a script changes what a control posts. */
function membersOf({ type }: HTMLInputElement): string[] {
  if (type === "checkbox" || type === "radio") return ["checked", "value"];
  if (type?.startsWith("select")) return ["value", "selectedIndex"];
  return ["value", "checked", "valueAsNumber", "valueAsDate", "stepUp", "stepDown", "setRangeText"];
}

/** A control's setter or method that also tells its listeners. */
function telling(native: PropertyDescriptor): PropertyDescriptor {
  const key = native.set ? "set" : "value";
  return {
    ...native,
    enumerable: false,
    [key]: function (this: Element, ...args: unknown[]): void {
      noteCaret(this);
      native[key].apply(this, args);
      notify(this);
    },
  };
}

/** One for each window. */
const followedPrototypes = new WeakSet<object>();

/** Alpine and jQuery choose by `option.selected`. A select may have thousands of options, so all share one setter. */
function followOptions(select: Element): void {
  const { prototype } = windowOf(select).HTMLOptionElement;
  const native = !followedPrototypes.has(prototype) && Object.getOwnPropertyDescriptor(prototype, "selected");
  followedPrototypes.add(prototype);
  if (!native) return;
  Object.defineProperty(prototype, "selected", {
    ...native,
    set(this: HTMLOptionElement, selected: unknown): void {
      const before = this.selected;
      native.set?.call(this, selected);
      // React chooses the chosen option again with each render.
      if (this.selected !== before) notify(this.closest("select"));
    },
  });
}

/** By native prototype and name. Controls that share these stay objects of one shape, which is much faster. */
const wrappers = new WeakMap<object, PropertyDescriptorMap>();

function wrapperOf(prototype: object, name: string): PropertyDescriptor | undefined {
  const known = wrappers.get(prototype) ?? {};
  wrappers.set(prototype, known);
  const native = !known[name] && Object.getOwnPropertyDescriptor(prototype, name);
  if (native) known[name] = telling(native);
  return known[name];
}

/** Returns the function that takes the wrappers off again. */
function wrap(control: HTMLElement): Callback {
  const undo = membersOf(control as HTMLInputElement).map((name: string): Callback => {
    // React has a setter of its own there.
    const own = Object.getOwnPropertyDescriptor(control, name);
    const wrapper = own ? own.set && telling(own) : wrapperOf(Object.getPrototypeOf(control), name);
    if (wrapper) Reflect.defineProperty(control, name, wrapper);
    return () => (own ? Reflect.defineProperty(control, name, own) : Reflect.deleteProperty(control, name));
  });
  if (control.localName === "select") followOptions(control);
  return (): void => {
    for (const step of undo) step();
  };
}

/**
 * Sets a property as the visitor would, past the setters of those who watch for scripts. React takes no notice of an
 * event whose value went through its own.
 */
export function setUnwatched(control: Element, name: string, value: string | boolean): void {
  Reflect.set(Object.getPrototypeOf(control), name, value, control);
}

/** Fires the event of an edit. React hears of a tick only by a click, and one that is no `MouseEvent` ticks nothing. */
export function fireEdit(control: HTMLInputElement, type: "input" | "change"): void {
  const awaitsClick = type === "input" && "_valueTracker" in control && /checkbox|radio/.test(control.type);
  if (awaitsClick) control.dispatchEvent(new Event("click", { bubbles: true }));
  control.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));
}

const unwrappers = new WeakMap<Element, Callback>();

/** Calls back after each assignment. Returns the function that ends this. */
export function onAssignment(control: HTMLElement, callback: Callback): Callback {
  const callbacks = listeners.get(control) ?? new Set();
  if (!callbacks.size) unwrappers.set(control, wrap(control));
  listeners.set(control, callbacks.add(callback));
  return (): void => {
    if (callbacks.delete(callback) && !callbacks.size) unwrappers.get(control)?.();
  };
}
