/** The visitor's side: typing, leaving a field, reset and submit. */

import { activeElementOf } from "../core/runtime/focus.js";
import { printedValues, readField } from "./fields.js";
import type { Form } from "./form.js";
import type { Control, Field } from "./types.js";

function followEdits(form: Form): void {
  const onEdit = (event: Event): void => {
    const target = event.target as Control;
    form.checker.isPressed &&= event.type !== "change" || !target.matches?.("select");
    if (form.element.contains(target) || target.form === form.element) form.flush();
    const field = form.fieldOf.get(target);
    if (!field) return;
    const isChanged = readField(form, field);
    if (isChanged) field.serverFault = undefined;
    if (form.options.validateContinuously || target.closest("[data-validate-continuously]:not(.form-js)"))
      field.revealed = true;
    else if (isChanged && !field.shown) field.revealed = false;
    if (isChanged) form.commit(field);
    else if (form.errors.isShowing) form.checker.check();
  };
  for (const type of ["input", "change"]) form.listen(type, onEdit);
}

function followFocus(form: Form): void {
  form.listen("focusout", ({ target }: Event) => {
    if (!form.element.contains(target as Node) && !form.fieldOf.has(target as Control)) return;
    const holds = (field: Field, element: Node | null): unknown =>
      field.controls.includes(element as Control) || field.host?.contains(element);
    const own = form.fieldOf.get(target as Control);
    const touched =
      own && !own.host ? [own] : [...form.fields.values()].filter((field) => holds(field, target as Node));
    for (const field of touched) field.isLeft = true;
    // By then the focus has landed, and a component has judged its text.
    setTimeout(() => {
      const left = touched.filter((field: Field) => field.isLeft && !holds(field, activeElementOf(form.element)));
      for (const field of left) field.revealed = true;
      if (left.length && !form.signal.aborted) form.reread(left);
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

function followReset(form: Form): void {
  const onReset = (event: Event): void => {
    if (event.defaultPrevented || event.target !== form.element) return;
    // The rows come back first, so that the browser resets their controls too.
    for (const extension of form.extensions) extension.reset?.();
    for (const { controls } of form.fields.values()) {
      for (const control of controls)
        if (printedValues.has(control)) control.value = printedValues.get(control) as string;
    }
    form.afterReset(event);
  };
  form.element.getRootNode().addEventListener("reset", onReset, { signal: form.signal });
}

function followSubmit(form: Form): void {
  const element = form.element as HTMLFormElement;
  let isWaiting = false;
  let submitter: HTMLElement | null = null;

  /** Returns whether the form may go. */
  function conclude(): boolean {
    const faults = form.errors.found.filter(({ spot }) => !spot?.row?.pending);
    const { data } = form;
    if (faults.length) {
      form.quietly(() => form.errors.present(faults, true));
      form.emit("invalid", { data, errors: form.api.errors });
    } else if (form.emit("submit", { data, submitter })) {
      for (const extension of form.extensions) extension.finished?.();
      form.given.isSent = true;
      return true;
    }
    return false;
  }

  function resume(): void {
    isWaiting = false;
    element.removeAttribute("aria-busy");
    // The answers are remembered, so this submit is judged at once.
    if (!form.signal.aborted)
      HTMLFormElement.prototype.requestSubmit.call(
        element,
        (submitter as Control | null)?.form === element ? submitter : null,
      );
  }

  form.listen("submit", (event: Event) => {
    if (event.target !== element) return;
    if (!isWaiting) submitter = (event as SubmitEvent).submitter;
    if ((event as SubmitEvent).submitter?.hasAttribute("formnovalidate")) {
      submitter = (event as SubmitEvent).submitter;
      form.checker.waiting.delete(later);
      element.removeAttribute("aria-busy");
      isWaiting = false;
      form.reread();
      form.given.isSent = form.emit("submit", { data: form.data, submitter });
      if (form.given.isSent) return;
    } else if (!isWaiting) {
      // The server judges each submit anew, and its old word must not hold this one back.
      form.errors.set([]);
      isWaiting = !form.checker.validate(element, later);
      if (isWaiting) element.setAttribute("aria-busy", "true");
      else if (conclude()) return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  /** A browser ignores `requestSubmit` while a submit event is on its way. */
  function later(): void {
    setTimeout(resume);
  }
}

export function followVisitor(form: Form): void {
  for (const follow of [followEdits, followFocus, followReset, followSubmit]) follow(form);
  // Browsers restore values after scripts have run, and not all of them say so.
  window.addEventListener("pageshow", () => setTimeout(() => form.signal.aborted || form.reread()), {
    signal: form.signal,
  });
}
