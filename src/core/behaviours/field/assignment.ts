/** Notices when a script sets a control, which fires no event. */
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

/** A native setter or method that also tells the listeners of the control that `controlOf` finds. */
function telling(native: PropertyDescriptor, controlOf: (element: Element) => Element | null): PropertyDescriptor {
  const key = native.set ? "set" : "value";
  return {
    ...native,
    enumerable: false,
    [key]: function (this: Element, ...args: unknown[]): void {
      native[key].apply(this, args);
      notify(controlOf(this));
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
  const told = telling(native, (option: Element) => option.closest("select"));
  Object.defineProperty(prototype, "selected", { ...told, enumerable: native.enumerable });
}

/** By native prototype and name. Controls that share these stay objects of one shape, which is much faster. */
const wrappers = new WeakMap<object, PropertyDescriptorMap>();

function wrapperOf(prototype: object, name: string): PropertyDescriptor | undefined {
  const known = wrappers.get(prototype) ?? {};
  wrappers.set(prototype, known);
  const native = !known[name] && Object.getOwnPropertyDescriptor(prototype, name);
  if (native) known[name] = telling(native, (control: Element) => control);
  return known[name];
}

/** Returns the function that takes the wrappers off again. */
function wrap(control: HTMLElement): Callback {
  const wrapped = membersOf(control as HTMLInputElement).filter((name: string) => {
    const wrapper = !Object.hasOwn(control, name) && wrapperOf(Object.getPrototypeOf(control), name);
    return wrapper && Object.defineProperty(control, name, wrapper);
  });
  if (control.localName === "select") followOptions(control);
  return (): void => {
    for (const name of wrapped) Reflect.deleteProperty(control, name);
  };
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
