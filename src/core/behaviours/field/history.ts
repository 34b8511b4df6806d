/**
 * Brings values back when Back loads a page anew. A browser restores only controls and options that the server printed.
 * It also knows a form by its first controls, so one that was generated can cost the whole form its values.
 */
import { closest } from "../../runtime/dom.js";
import { authored, GENERATED } from "../../runtime/ledger.js";
import { fireEdit, setUnwatched } from "./assignment.js";
import { REFUSED } from "./validity.js";

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, "options" | "selectedOptions">>;

/** A field, as the page is left. */
export interface Remembered {
  host: HTMLElement;
  kind: string;
  controls: HTMLElement[];
  /** Missing while it holds the server's value. */
  values?: string[];
  isSecret?: boolean;
}

type Saved = Record<string, string[]>;

/** On a host, each chosen value followed by its label, where only an answer of the server's has told the label. */
export const LABELS = "data-partwise-labels";

/** What a host notes beside its value, by the name under which it is stored. */
const NOTES = Object.entries({ refused: REFUSED, labels: LABELS });

const MADE = `[${GENERATED}=""]`;

/** The forms that bring their own values back, because they know their rows. */
export const restoresItself = new WeakSet<Element>();

export const isBackVisit = (): boolean =>
  (performance.getEntriesByType("navigation") as PerformanceNavigationTiming[])[0]?.type === "back_forward";

/** The storage key for this entry of the history. */
export function backKey(): string {
  const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } };
  return `partwise:back:1:${navigation?.currentEntry?.key ?? ""} ${location.pathname}${location.search}`;
}

function hostKey(host: HTMLElement, kind: string): string {
  const name = host.getAttribute("data-name");
  const peers = [...document.getElementsByClassName(`${kind}-js`)];
  return `${kind} ${name} ${peers.filter((each: Element) => each.getAttribute("data-name") === name).indexOf(host)}`;
}

export function mayKeep(control: Control): boolean {
  const autocomplete = authored(control, "autocomplete") ?? control.form?.getAttribute("autocomplete") ?? "";
  const isSecret = /\boff\b|password|one-time-code|cc-/i.test(autocomplete);
  return (
    !isSecret &&
    !control.readOnly &&
    !/hidden|password|file|submit|button|reset|image/i.test(authored(control, "type") ?? "")
  );
}

/** A combobox posts through a select that it makes, in place of the author's input. */
const hasReadOnlyInput = (host: HTMLElement): boolean =>
  [...host.querySelectorAll(`input:not(${MADE})`)].some((each: Element) => authored(each, "readonly") !== null);

/** The controls that the server printed in a form, each by a key that is the same on the next load. */
function printedControls(form: HTMLFormElement): Map<string, Control> {
  const place = [...document.forms].indexOf(form);
  const counts = new Map<string, number>();
  const found = new Map<string, Control>();
  for (const control of Reflect.get(HTMLFormElement.prototype, "elements", form) as Iterable<Control>) {
    if (!control.name || !control.matches("input,select,textarea") || closest(control, MADE)) continue;
    counts.set(control.name, (counts.get(control.name) ?? 0) + 1);
    if (mayKeep(control)) found.set(`${place} ${control.name} ${counts.get(control.name)}`, control);
  }
  return found;
}

const isCheckable = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

export function read(control: Control): string[] {
  if (control.selectedOptions) return Array.from(control.selectedOptions, ({ value }: HTMLOptionElement) => value);
  return isCheckable(control) && !control.checked ? [] : [control.value];
}

/** What the visitor left alone is the server's to print anew. */
export function isEdited(control: Control): boolean {
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  if (!control.options) return control.value !== control.defaultValue;
  return [...control.options].some(({ selected, defaultSelected }: HTMLOptionElement) => selected !== defaultSelected);
}

export function write(control: Control, values: string[]): void {
  if (control.options) for (const option of control.options) option.selected = values.includes(option.value);
  else if (isCheckable(control)) setUnwatched(control, "checked", values.length > 0);
  else setUnwatched(control, "value", values[0] ?? "");
  for (const type of ["input", "change"] as const) fireEdit(control, type);
}

/** Whether a control, an option of it or its name is missing from the page as the server prints it. */
const isUnknownToBrowser = (control: HTMLElement): boolean =>
  !!(closest(control, MADE) ?? control.querySelector(MADE)) ||
  (control.hasAttribute("name") && !authored(control, "name"));

/** Called as the page is left. */
export function remember(fields: Remembered[]): void {
  const saved: Saved = {};
  const forms = new Set<HTMLFormElement | null>();
  const skipped = new Set(fields.flatMap(({ controls, isSecret }: Remembered) => (isSecret ? controls : [])));
  for (const { host, kind, controls, values, isSecret } of fields) {
    const owner = (controls[0] as Control | undefined)?.form;
    if (owner && restoresItself.has(owner)) continue;
    const isKept = !isSecret && (controls as Control[]).every(mayKeep) && !hasReadOnlyInput(host);
    for (const [name, attribute] of isKept ? NOTES : []) {
      const note = host.getAttribute(attribute);
      if (note && (values || attribute === REFUSED)) saved[`${name} ${hostKey(host, kind)}`] = [note];
    }
    if (!controls.some(isUnknownToBrowser)) continue;
    forms.add((controls[0] as Control).form);
    for (const each of controls) skipped.add(each);
    if (values && isKept) saved[hostKey(host, kind)] = values;
  }
  for (const form of forms) {
    for (const [key, control] of form ? printedControls(form) : []) {
      if (!skipped.has(control) && isEdited(control)) saved[key] = read(control);
    }
  }
  try {
    if (Object.keys(saved).length) sessionStorage.setItem(backKey(), JSON.stringify(saved));
    else sessionStorage.removeItem(backKey());
  } catch {
    // Without storage, what the browser restores is all there is.
  }
}

let recalled: Saved | undefined;

function load(): Saved {
  try {
    return (isBackVisit() && JSON.parse(sessionStorage.getItem(backKey()) ?? "{}")) || {};
  } catch {
    return {};
  }
}

function restorePrintedControls(saved: Saved): void {
  for (const form of document.forms) {
    for (const [key, control] of printedControls(form)) {
      const values = saved[key];
      if (values && `${values}` !== `${read(control)}`) write(control, values);
    }
  }
}

/** Whether the visitor has come back to a page on which they left values. */
export function isRecalling(): boolean {
  if (!recalled) {
    recalled = load();
    if (Object.keys(recalled).length) setTimeout(restorePrintedControls, 0, recalled);
  }
  return Object.keys(recalled).length > 0;
}

/** The values that a field had when the page was left, if the visitor has come back to it. It answers only once. */
export function recall(host: HTMLElement, kind: string): string[] | undefined {
  if (!isRecalling() || !recalled) return;
  const key = hostKey(host, kind);
  const values = recalled[key];
  delete recalled[key];
  for (const [name, attribute] of NOTES) {
    const [note] = recalled[`${name} ${key}`] ?? [];
    if (note) host.setAttribute(attribute, note);
    delete recalled[`${name} ${key}`];
  }
  return values;
}
