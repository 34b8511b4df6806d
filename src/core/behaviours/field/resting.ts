/**
 * Lets a field rest on its native control. As the host comes into sight it gets a sketch of its closed state, which
 * the machine takes over when the visitor comes or the value changes.
 */

import type { AnyTypes, Behaviour, Declaration, Hooks, Host, ParkedHost, PartProps } from "../../declaration.js";
import { adoptSheet } from "../../runtime/base-style.js";
import { bind } from "../../runtime/binder.js";
import { authored } from "../../runtime/ledger.js";
import { inherited, parseLocale } from "../../runtime/options.js";
import { HOSTS } from "../../runtime/ownership.js";
import { onAssignment } from "./assignment.js";
import { labelIds } from "./stand-in.js";

type Native = HTMLInputElement | HTMLSelectElement;

export interface Sketch {
  /** The name and description of the part that stands in for the native control. */
  standIn: PartProps;
  /** Gives a part its attributes until the host runs. */
  draw(part: Element | undefined, props?: PartProps): void;
}

interface Rest {
  /** Has the host looked at again, and mounted if it is parked. */
  refresh(): void;
  native: Native;
  /** What the control held when the host was last looked at. */
  held: string;
  isInSight: boolean;
  /** A submit was refused, which only a running host can explain. */
  isRefused?: boolean;
  /** Takes back the listeners and the sketch's attributes. */
  undo: Array<() => void>;
}

const COVERED = "data-partwise-covered";
/** None of these properties is inherited, so the control's own inner elements need no new style. */
const RULES = `[${COVERED}]{position:absolute!important;width:1px!important;height:1px!important;clip-path:inset(50%)}`;

/** By host element. */
const rests = new WeakMap<Element, Rest>();
let lookout: IntersectionObserver | undefined;

const heldBy = (native: Native): string =>
  native.multiple
    ? JSON.stringify(Array.from((native as HTMLSelectElement).selectedOptions, ({ value }) => value))
    : native.value;

const hasChanged = ({ native, held }: Rest): boolean => heldBy(native) !== held;

function followValue(rest: Rest | undefined): void {
  if (rest && hasChanged(rest)) rest.refresh();
}

function onSight(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const rest = rests.get(target);
    if (!rest || !isIntersecting) continue;
    rest.isInSight = true;
    rest.refresh();
  }
}

/** Browsers restore values after scripts have run, and not all of them say so. */
function onPageShow(): void {
  setTimeout(() => {
    for (const host of document.querySelectorAll(HOSTS)) followValue(rests.get(host));
  });
}

function beginSketch<T extends AnyTypes>({ element, options, kind, id }: Host<T>, { native, undo }: Rest): Sketch {
  function draw(part: Element | undefined, props?: PartProps): void {
    if (!part) return;
    bind(part, rests, { "data-scope": kind, ...props });
    undo.push(() => bind(part, rests));
  }
  adoptSheet(element, RULES);
  options.locale ??= parseLocale(inherited(element, "lang") ?? "");
  draw(element, { "data-part": "root", dir: options.dir });
  // Without a scope the theme styles it as before, so that its options need no new style.
  draw(native, { "data-scope": undefined, [COVERED]: true, tabIndex: -1, "aria-hidden": true });
  // Asking for `labels` walks the whole document.
  const labels = (native.id || native.closest("label")) && labelIds(native as HTMLInputElement, id);
  const standIn = {
    "aria-label": authored(native, "aria-label"),
    "aria-labelledby": authored(native, "aria-labelledby") || labels || undefined,
    "aria-describedby": authored(native, "aria-describedby"),
    "aria-required": native.required || undefined,
  };
  return { standIn, draw };
}

function endRest(element: Element): Rest | undefined {
  const rest = rests.get(element);
  rests.delete(element);
  for (const step of rest?.undo ?? []) step();
  return rest;
}

function beginRest<T extends AnyTypes>({ element, page }: ParkedHost<T>, native: Native): Rest | undefined {
  if (native.ariaInvalid === "true" || native.autofocus || rests.get(element)?.isRefused) return;
  const refresh = (): void => page.visit(element, true);
  const rest: Rest = { refresh, native, held: heldBy(native), isInSight: !!endRest(element)?.isInSight, undo: [] };
  rests.set(element, rest);

  const onInvalid = (): void => {
    rest.isRefused = true;
    refresh();
  };
  native.addEventListener("invalid", onInvalid);
  rest.undo.push(
    onAssignment(native, () => followValue(rest)),
    () => native.removeEventListener("invalid", onInvalid),
    () => lookout?.unobserve(element),
  );
  if (!lookout) addEventListener("pageshow", onPageShow);
  lookout ??= new IntersectionObserver(onSight, { rootMargin: "100px" });
  if (!rest.isInSight) lookout.observe(element);
  return rest;
}

/**
 * A kind's `park` and `rest`. `nativeOf` finds the control if the host can rest, for which it must hold the server's
 * value. `show` returns false where only the machine can show it. The kind must also use `afterRest`.
 */
export function restingOnNative<T extends AnyTypes, Control extends Native>(
  nativeOf: (host: ParkedHost<T>) => Control | undefined,
  show: (host: Host<T>, native: Control, sketch: Sketch) => boolean,
): Pick<Declaration<T>, "park" | "rest"> {
  function park(host: ParkedHost<T>): Rest | undefined {
    const native = nativeOf(host);
    return native && beginRest(host, native);
  }
  return {
    park: (host: ParkedHost<T>) => park(host)?.isInSight === false,
    rest(host: Host<T>): boolean {
      const rest = park(host);
      return !!rest && (!rest.isInSight || show(host, rest.native as Control, beginSketch(host, rest)));
    },
  };
}

/** Goes first in `use`. It tells of what happened while the host rested, which the machine did not see. */
export const afterRest =
  <T extends AnyTypes>(valueChange: (host: Host<T>) => object): Behaviour<T> =>
  (host: Host<T>): Hooks<T> => {
    const rest = endRest(host.element);
    return {
      started(): void {
        if (!rest) return;
        const details = hasChanged(rest) && valueChange(host);
        queueMicrotask(() => {
          if (details) host.emit("value-change", details);
          if (rest.isRefused) rest.native.checkValidity();
        });
      },
    };
  };
