/** The visitor's side: typing, leaving a field and pressing a button. */
import { contains } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { piecesBeside } from "../fields/addresses.js";
import type { Field } from "../fields/types.js";
import type { Control } from "../markup/dom.js";
import type { Steps } from "./steps.js";

export function followEdits(steps: Pick<Steps, "env" | "model" | "reader" | "checker" | "errorView" | "cycle">): void {
  const { env, model, reader, checker, errorView, cycle } = steps;
  const onEdit = (event: Event): void => {
    const target = event.target as Control;
    checker.isPressed &&= event.type !== "change" || !target.matches?.("select");
    if (contains(env.element, target) || target.form === env.element) cycle.flush();
    // A control outside the form may have come since the last scan.
    if (target.form === env.element && !contains(env.element, target) && !model.fieldOf.has(target)) cycle.reread();
    const edited = model.fieldsOf(target);
    const [field] = edited;
    if (!field) return;
    const isChanged = reader.read(field);
    const isContinuous =
      env.options.validateContinuously || target.closest("[data-validate-continuously]:not(.form-js)");
    // A component that also changed its markup has had its value read by the scan.
    const isMended = isChanged || event.type === "input";
    for (const each of edited) {
      if (isMended) each.serverFault = undefined;
      if (isContinuous) each.revealed = true;
      else if (isChanged && !each.shown) each.revealed = false;
    }
    if (isMended && errorView.isShowing) for (const piece of piecesBeside(model, field)) piece.serverFault = undefined;
    if (isChanged) cycle.commit(field);
    else if (errorView.isShowing) checker.check();
  };
  for (const type of ["input", "change"]) env.listen(type, onEdit);
  // Browsers restore values after scripts have run, and not all of them say so.
  window.addEventListener("pageshow", () => setTimeout(() => env.signal.aborted || cycle.reread()), {
    signal: env.signal,
  });
}

export function followFocus({ env, model, texts, cycle }: Pick<Steps, "env" | "model" | "texts" | "cycle">): void {
  env.listen("focusout", ({ target }: Event) => {
    if (!contains(env.element, target as Node) && !model.fieldOf.has(target as Control)) return;
    const holds = (field: Field, element: Node | null): unknown =>
      field.controls.includes(element as Control) || field.host?.contains(element);
    const own = model.fieldsOf(target);
    const touched = own[0] && !own[0].host ? own : model.allFields.filter((field) => holds(field, target as Node));
    for (const field of touched) field.isLeft = true;
    // By then the focus has landed, and a component has judged its text.
    setTimeout(() => {
      const left = touched.filter((field: Field) => field.isLeft && !holds(field, activeElementOf(env.element)));
      if (!left.length || env.signal.aborted) return;
      for (const field of left) {
        field.revealed = true;
        texts.tidy(field);
      }
      cycle.reread(left);
    });
  });
}

/** An error that came or went between press and release would move the button away from under the click. */
export function followPresses({ env, checker }: Pick<Steps, "env" | "checker">): void {
  for (const type of ["pointerdown", "mousedown"]) {
    env.listen(type, () => {
      checker.isPressed = true;
    });
  }
  for (const type of ["pointerup", "mouseup", "pointercancel", "dragend", "keydown", "contextmenu"]) {
    env.listen(type, () => {
      if (!checker.isPressed) return;
      checker.isPressed = false;
      setTimeout(() => checker.isHeld && checker.check());
    });
  }
}
