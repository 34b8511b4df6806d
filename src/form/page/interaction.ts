/** The visitor's side: typing, leaving a field and reset. */
import { contains } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { fieldsOf, readField } from "../fields/reading.js";
import { tidyTexts } from "../fields/texts.js";
import type { Field } from "../fields/types.js";
import type { Form } from "../form.js";
import type { Control } from "../markup/dom.js";
import { followReset } from "./reset.js";
import { followSubmit } from "./submit.js";

function followEdits(form: Form): void {
  const onEdit = (event: Event): void => {
    const target = event.target as Control;
    form.checker.isPressed &&= event.type !== "change" || !target.matches?.("select");
    if (contains(form.element, target) || target.form === form.element) form.flush();
    // A control outside the form may have come since the last scan.
    if (target.form === form.element && !contains(form.element, target) && !form.fieldOf.has(target)) form.reread();
    const edited = fieldsOf(form, target);
    const [field] = edited;
    if (!field) return;
    const isChanged = readField(form, field);
    const isContinuous =
      form.options.validateContinuously || target.closest("[data-validate-continuously]:not(.form-js)");
    for (const each of edited) {
      if (isChanged) each.serverFault = undefined;
      if (isContinuous) each.revealed = true;
      else if (isChanged && !each.shown) each.revealed = false;
    }
    if (isChanged) form.commit(field);
    else if (form.errors.isShowing) form.checker.check();
  };
  for (const type of ["input", "change"]) form.listen(type, onEdit);
}

function followFocus(form: Form): void {
  form.listen("focusout", ({ target }: Event) => {
    if (!contains(form.element, target as Node) && !form.fieldOf.has(target as Control)) return;
    const holds = (field: Field, element: Node | null): unknown =>
      field.controls.includes(element as Control) || field.host?.contains(element);
    const own = fieldsOf(form, target);
    const touched = own[0] && !own[0].host ? own : form.allFields.filter((field) => holds(field, target as Node));
    for (const field of touched) field.isLeft = true;
    // By then the focus has landed, and a component has judged its text.
    setTimeout(() => {
      const left = touched.filter((field: Field) => field.isLeft && !holds(field, activeElementOf(form.element)));
      if (!left.length || form.signal.aborted) return;
      for (const field of left) {
        field.revealed = true;
        tidyTexts(form, field);
      }
      form.reread(left);
    });
  });
  // An error that came or went between press and release would move the button away from under the click.
  for (const type of ["pointerdown", "mousedown"]) {
    form.listen(type, () => {
      form.checker.isPressed = true;
    });
  }
  for (const type of ["pointerup", "mouseup", "pointercancel", "dragend", "keydown", "contextmenu"]) {
    form.listen(type, () => {
      if (!form.checker.isPressed) return;
      form.checker.isPressed = false;
      setTimeout(() => form.checker.isHeld && form.checker.check());
    });
  }
}

export function followVisitor(form: Form): void {
  for (const follow of [followEdits, followFocus, followReset, followSubmit]) follow(form);
  // Browsers restore values after scripts have run, and not all of them say so.
  window.addEventListener("pageshow", () => setTimeout(() => form.signal.aborted || form.reread()), {
    signal: form.signal,
  });
}
