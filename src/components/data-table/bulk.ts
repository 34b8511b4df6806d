/**
 * Keeps the controls with `data-bulk` asleep while no row is ticked. They get `aria-disabled`, so one keeps the focus
 * when its action has cleared the selection, and `disabled` stays free for htmx and Turbo to set during a request.
 */
import type { Hooks } from "../../core/declaration.js";
import { bind } from "../../core/runtime/binder.js";
import { closest, isElement, windowOf } from "../../core/runtime/dom.js";
import { inUse } from "../../core/runtime/generate.js";
import { cleanSnapshot } from "../../core/runtime/ledger.js";
import { hostOfKind, isFenced } from "../../core/runtime/ownership.js";
import type { Entry, Model } from "./model.js";
import { storeOf } from "./store.js";
import type { DataTable, TableHost } from "./types.js";

const BULK = "[data-bulk]";
const ACTING_KEYS = /^(Enter| |ArrowDown|ArrowUp)$/;

/** It asks the checkboxes themselves, which a script may have set without a word. */
const hasTick = ({ entries }: Model): boolean =>
  entries.some(({ box }: Entry) => box?.checked && box.isConnected && !box.matches(":disabled"));

export function bulk(host: TableHost): Hooks<DataTable> {
  const store = storeOf(host);
  const root = (): Document => host.element.getRootNode() as Document;
  let controls: Element[] = [];

  /** One outside the host names it by its id. */
  function isOwn(control: Element): boolean {
    const id = control.getAttribute("data-bulk");
    const named = id ? root().getElementById?.(id) : null;
    return !isFenced(control) && (named ?? hostOfKind(control, host.kind)) === host.element;
  }

  function findControls(): void {
    const before = controls;
    controls = [...root().querySelectorAll(BULK)].filter(isOwn);
    for (const control of before) if (!controls.includes(control)) bind(control, host);
    for (const control of controls) if (!before.includes(control)) cleanSnapshot(control, inUse);
  }

  function controlOf(event: Event): Element | undefined {
    const control = closest(event.composedPath().find(isElement), BULK);
    if (!control || !isOwn(control)) return;
    // No observer sees a control arrive outside the host.
    if (!controls.includes(control)) host.refresh();
    return control;
  }

  function refuse(event: Event): void {
    const control = controlOf(event);
    if (!control || hasTick(store.model)) return;
    const { key } = event as KeyboardEvent;
    // In a toolbar or menu, the arrows lead on to other controls.
    const isPassing = key?.startsWith("Arrow") && !control.hasAttribute("aria-haspopup");
    if (event.type === "keydown" && (!ACTING_KEYS.test(key) || isPassing)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  // The window hears an event before any kind or library does.
  const view = windowOf(host.element);
  for (const type of ["click", "keydown"]) host.listen(view, type, refuse, true);
  for (const type of ["pointerover", "focusin"]) host.listen(view, type, controlOf, true);

  return {
    prepare: findControls,
    rendered(): void {
      const props = controls.length && !hasTick(store.model) ? { "aria-disabled": true } : undefined;
      for (const control of controls) bind(control, host, props, true);
    },
    stop(): undefined {
      for (const control of controls) bind(control, host);
    },
  };
}
