/**
 * Lets a host that holds only a `<select>` rest. As it comes into sight it gets a sketch of its closed control, which
 * the machine takes over when the visitor comes or the value changes.
 */
import { visuallyHiddenStyle } from "@zag-js/dom-query";
import { isEqual } from "@zag-js/utils";
import { onAssignment } from "../../core/behaviours/field/controls.js";
import { labelIds } from "../../core/behaviours/field/stand-in.js";
import type { AnyTypes, Hooks, Host, PartProps } from "../../core/declaration.js";
import { bind } from "../../core/runtime/binder.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { inherited, parseLocale, type Values } from "../../core/runtime/options.js";
import { adoptListStyle } from "./base-style.js";
import { chosenEntries } from "./list-posting.js";
import { blankLabelOf } from "./native-options.js";
import type { ListHost } from "./types.js";

/** What a closed control shows. */
export interface Closed {
  labels: string[];
  placeholder?: string;
  /** The attributes of the part that stands in for the select. */
  standIn: PartProps;
  /** Gives a part its attributes until the host runs. */
  draw(part: HTMLElement | undefined, props?: PartProps): void;
}

type DrawControl<T extends AnyTypes> = (host: Host<T>, closed: Closed) => void;

interface Rest {
  host: Pick<Host<AnyTypes>, "refresh">;
  select: HTMLSelectElement;
  /** What the select held when the host was last looked at. */
  values: string[];
  isInSight?: boolean;
  /** A submit was refused, which only a running host can explain. */
  isRefused?: boolean;
  /** Takes back the listeners and the sketch's attributes. */
  undo: Array<() => void>;
}

/** The options that a sketch does not follow. */
const NEED_MACHINE =
  /^(value|open|inputValue|default.*|name|form|disabled|required|readOnly|invalid|multiple|json|src|collection|clearable|autoFocus|aria-label|noTriggerUpdate|selectionBehavior|translations|ids)$/;
const AUTHORED_PARTS = `[data-part]:not(template,[${GENERATED}]),label:not([for])`;

/** By host element. */
const rests = new WeakMap<Element, Rest>();
let lookout: IntersectionObserver | undefined;

const valuesOf = (select: HTMLSelectElement): string[] => Array.from(select.selectedOptions, ({ value }) => value);

function followValue(rest: Rest | undefined): void {
  if (rest && !isEqual(valuesOf(rest.select), rest.values)) rest.host.refresh();
}

function onSight(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const rest = rests.get(target);
    if (!rest || !isIntersecting) continue;
    // A new layer makes the browser lay out the whole page again, and the theme has its own arrow.
    if (!getComputedStyle(target).getPropertyValue("--_arrow")) adoptListStyle(target);
    rest.isInSight = true;
    rest.host.refresh();
  }
}

/** Browsers restore values after scripts have run, and not all of them say so. */
function onPageShow(): void {
  setTimeout(() => {
    for (const host of document.querySelectorAll("[class*=-js]")) followValue(rests.get(host));
  });
}

/** Then neither a reset nor a snapshot has anything to change or to lose. */
function hasServerValue(select: HTMLSelectElement): boolean {
  const marked = select.querySelectorAll("option[selected]");
  const { selectedOptions: chosen, multiple } = select;
  if (!marked.length && !multiple) return chosen[0] === select.querySelector("option:not([disabled])");
  return chosen.length === marked.length && [...chosen].every(({ defaultSelected }) => defaultSelected);
}

function canRest<T extends AnyTypes>(host: Host<T>, select: HTMLSelectElement): boolean {
  const options = host.options as Values;
  if (Object.keys(options).some((key: string) => NEED_MACHINE.test(key) && options[key] !== false)) return false;
  if (host.element.querySelector(AUTHORED_PARTS) || select.ariaInvalid === "true" || select.autofocus) return false;
  const before = rests.get(host.element);
  if (before && (before.isRefused || !isEqual(before.values, valuesOf(select)))) return false;
  return hasServerValue(select);
}

function standInFor(select: HTMLSelectElement, hostId: string): PartProps {
  // Asking for `labels` walks the whole document.
  const labels =
    select.id || select.closest("label") ? labelIds(select as HTMLElement as HTMLInputElement, hostId) : "";
  return {
    role: "combobox",
    "aria-expanded": false,
    "aria-label": authored(select, "aria-label"),
    "aria-labelledby": authored(select, "aria-labelledby") || labels || undefined,
    "aria-describedby": authored(select, "aria-describedby"),
    "aria-required": select.required || undefined,
    "data-state": "closed",
    disabled: select.matches(":disabled"),
  };
}

function sketch<T extends AnyTypes>(host: Host<T>, { select, undo }: Rest, drawControl: DrawControl<T>): void {
  const { element, options, kind } = host;
  const paint = (target: HTMLElement, props?: PartProps): void => {
    bind(target, rests, { "data-scope": kind, ...props });
    undo.push(() => bind(target, rests));
  };
  const labels = new Map(Array.from(select.selectedOptions, ({ value, label }) => [value, label]));
  labels.delete("");
  options.locale ??= parseLocale(inherited(element, "lang") ?? "");
  paint(element, { "data-part": "root", dir: options.dir });
  paint(select, { style: visuallyHiddenStyle, tabIndex: -1, "aria-hidden": true });
  drawControl(host, {
    labels: [...labels.values()],
    placeholder: ((options as Values).placeholder as string | undefined) ?? blankLabelOf(select),
    standIn: standInFor(select, host.id),
    draw: (part: HTMLElement | undefined, props?: PartProps) => part && paint(part, props),
  });
}

function endRest(element: Element): Rest | undefined {
  const rest = rests.get(element);
  rests.delete(element);
  for (const step of rest?.undo ?? []) step();
  return rest;
}

/** For `rest`. The kind must also use `afterRest`. */
export function restOnSelect<T extends AnyTypes>(
  host: Host<T>,
  drawControl: DrawControl<T>,
): Record<string, PartProps> | undefined {
  const { element } = host;
  const select = element.querySelector("select");
  if (!select || !canRest(host, select)) return;
  const rest: Rest = { host, select, values: valuesOf(select), isInSight: endRest(element)?.isInSight, undo: [] };
  rests.set(element, rest);

  const onInvalid = (): void => {
    rest.isRefused = true;
    host.refresh();
  };
  if (select.required) select.addEventListener("invalid", onInvalid);
  rest.undo.push(
    onAssignment(select, () => followValue(rest)),
    () => select.removeEventListener("invalid", onInvalid),
    () => lookout?.unobserve(element),
  );
  if (!lookout) addEventListener("pageshow", onPageShow);
  lookout ??= new IntersectionObserver(onSight, { rootMargin: "100px" });
  if (rest.isInSight) sketch(host, rest, drawControl);
  else lookout.observe(element);
  return {};
}

/** Goes first in `use`. It tells of what happened while the host rested, which the machine did not see. */
export function afterRest<T extends AnyTypes>(host: Host<T>): Hooks<T> {
  const rest = endRest(host.element);
  return {
    started(): void {
      if (!rest) return;
      const list = host as unknown as ListHost;
      const { value } = list.api;
      const { prop } = host.service as { prop(name: "onValueChange"): (details: object) => void };
      const isChanged = !isEqual(valuesOf(rest.select), rest.values);
      queueMicrotask(() => {
        if (isChanged) prop("onValueChange")({ value, items: chosenEntries(list, value) });
        if (rest.isRefused) rest.select.checkValidity();
      });
    },
  };
}
