import type { Hooks } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { closest } from "../../core/runtime/dom.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { plainMachine } from "../../families/entry/plain-machine.js";
import { keepFocusInPlace } from "../../families/overlay/kept-focus.js";
import { type Attempt, stopAttempts } from "./attempts.js";
import idle, { type Confirm, type ConfirmApi, type ConfirmHost, stopPrefetch } from "./idle.js";
import { type Question, showQuestion } from "./question.js";

function asks(host: ConfirmHost): Hooks<Confirm> {
  let question: Question | undefined;
  const attempts = stopAttempts(host, ask);
  stopPrefetch(host);

  function ask(attempt: Attempt): void {
    if (question) return;
    question = showQuestion(host, (confirmed: boolean) => answer(confirmed, attempt));
    host.emit("open-change", { open: true });
  }

  /** A menu stays open beneath the question, so that a yes can choose its item in the usual way. */
  function closeMenus(): void {
    let menu = closest(closest(host.element, "[role^=menuitem]"), ".menu-js");
    for (; menu; menu = closest(menu.parentElement, ".menu-js"))
      host.page.instanceOf(menu, "menu")?.invoke?.("--close", host.element);
  }

  function answer(confirmed: boolean, attempt?: Attempt): void {
    if (!question) return;
    question.remove();
    question = undefined;
    // Safari gives a clicked button no focus, and so has none to give back.
    if (activeElementOf(host.element) === host.element.ownerDocument.body) host.element.focus({ preventScroll: true });
    host.emit("open-change", { open: false });
    if (host.emit("answer", { confirmed }) && confirmed && attempt) {
      attempts.allow(attempt);
      keepFocusInPlace(host.element.getRootNode());
    } else closeMenus();
  }

  return {
    // This fetches the language before the first question.
    started: () => void translate(host, "confirm.accept"),
    refreshed: () => question?.update(),
    api: (): ConfirmApi => ({
      open: !!question,
      setOpen: (open: boolean) => (open ? ask(attempts.usual) : answer(false)),
    }),
    stop: (): undefined => void question?.remove(),
  };
}

export default component<Confirm>({ ...plainMachine, ...idle, parts: {}, use: [asks] });
