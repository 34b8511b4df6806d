/** Holds a submit back until the form is known to be valid. */
import { isSender } from "../../core/requests/libraries.js";
import { closest } from "../../core/runtime/dom.js";
import type { Fault } from "../fields/types.js";
import { type Control, setAttribute } from "../markup/dom.js";
import type { FormApi } from "./api.js";
import type { Extension } from "./extensions.js";
import type { Steps } from "./steps.js";

type Needs = Pick<
  Steps,
  | "env"
  | "watcher"
  | "model"
  | "texts"
  | "store"
  | "startingData"
  | "errors"
  | "checker"
  | "errorView"
  | "givenErrors"
  | "unsaved"
  | "extensions"
  | "cycle"
>;

export function followSubmit(steps: Needs, api: Pick<FormApi, "errors">): void {
  const {
    env,
    watcher,
    model,
    texts,
    store,
    startingData,
    errors,
    checker,
    errorView,
    givenErrors,
    unsaved,
    extensions,
    cycle,
  } = steps;
  const element = env.element as HTMLFormElement;
  /** Repeats the submit that is waiting for an engine or an answer. */
  let repeat: (() => void) | undefined;
  /** A click that was let through. If nothing takes it over, its submit event is not judged again. */
  let passed: Event | undefined;

  function wait(again?: () => void): void {
    repeat = again;
    setAttribute(element, "aria-busy", again && "true");
  }

  /** A browser ignores `requestSubmit` while a submit event is on its way. */
  function resume(): void {
    setTimeout(() => {
      const again = repeat;
      wait();
      // The answers are remembered, so this submit is judged at once.
      if (!env.signal.aborted) again?.();
    });
  }

  function mayGo(submitter: Control | null, again: () => void): boolean {
    if (extensions.all.some(({ isBusy }: Extension) => isBusy)) return false;
    // A form that was not filled would erase the record, whichever button sent it.
    const isChecked = !submitter?.formNoValidate || [startingData, ...extensions.all].some(({ failure }) => failure);
    cycle.flush();
    for (const field of model.fields.values()) texts.tidy(field);
    if (!isChecked) {
      wait();
      cycle.reread();
    } else if (repeat) return false;
    else {
      // The server judges each submit anew, and its old word must not hold this one back.
      errors.setFromServer([]);
      errorView.forgetPrinted();
      cycle.reread();
      if (!checker.validate(undefined, resume)) {
        wait(again);
        return false;
      }
      const faults = errors.found.filter(({ spot }) => !spot?.row?.pending);
      if (!faults.every((fault: Fault) => errorView.isExcused(fault))) {
        watcher.quietly(() => errorView.refuse(faults));
        env.emit("invalid", { data: store.data, errors: api.errors });
        return false;
      }
    }
    if (!env.emit("submit", { data: store.data, submitter })) return false;
    unsaved.sent(submitter);
    for (const extension of extensions.all) extension.submitted?.();
    if (isChecked) for (const extension of extensions.all) extension.sent?.(submitter);
    givenErrors.isSent = true;
    return true;
  }

  function judge(event: Event, submitter: Control | null, again: () => void): void {
    if (mayGo(submitter, again)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  env.listen("click", (event: Event) => {
    const button = closest<Control>(event.target, "button,input");
    if (button?.form !== element || !isSender(button)) return;
    judge(event, button, () => button.click());
    passed = event;
    setTimeout(() => {
      passed = undefined;
    });
  });

  env.listen("submit", (event: Event) => {
    if (event.target !== element) return;
    const submitter = (event as SubmitEvent).submitter as Control | null;
    const again = (): void =>
      HTMLFormElement.prototype.requestSubmit.call(element, submitter?.form === element ? submitter : null);
    if (!passed || passed.defaultPrevented) judge(event, submitter, again);
  });
}
