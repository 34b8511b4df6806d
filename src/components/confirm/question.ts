/** The alert dialog. It is a native one at the end of the page, so that no menu, link or form around the host holds it. */
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { closest, matches } from "../../core/runtime/dom.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import type { ConfirmHost } from "./idle.js";

const DIALOG = "dialog[data-partwise-question]";
/** A history cache may have copied an open one. */
const RULES = `${DIALOG}:not(:modal){display:none!important}`;
const INHERITED = ["lang", "data-theme", "data-partwise-theme"];

export interface Question {
  /** Writes the texts again, as the options or the language have changed. */
  update(): void;
  remove(): void;
}

const isDangerous = ({ options, element }: ConfirmHost): boolean =>
  options.variant ? options.variant === "danger" : matches(element, ".button--danger,.pw-button--danger");

/** What opened the question must not answer it too: a key that is still held, or the second half of a double click. */
function ignoreRepeats(event: Event): void {
  const isRepeat = event.type === "click" ? (event as UIEvent).detail > 1 : (event as KeyboardEvent).repeat;
  if (!isRepeat) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A native dialog lets Tab leave for the browser's own controls, and Partwise's other modals do not. */
function keepTab(event: KeyboardEvent, first: HTMLElement, last: HTMLElement): void {
  if (event.key !== "Tab" || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  (event.target === first ? last : first).focus();
}

/** `answer` is also called when the page closes the dialog, or takes it away as a morph does. */
export function showQuestion(host: ConfirmHost, answer: (isConfirmed: boolean) => void): Question {
  const { element, id } = host;
  const root = element.getRootNode();
  const parent = (root as Document).body ?? (root as ShadowRoot);
  const title = create("h2", { "data-part": "title", id: `confirm:${id}:title` });
  const description = create("p", { "data-part": "description", id: `confirm:${id}:description` });
  const cancel = create("button", {
    "data-part": "cancel-trigger",
    type: "button",
    class: "pw-button",
    autofocus: true,
  });
  const accept = create("button", { "data-part": "confirm-trigger", type: "button" });
  const dialog = create(
    "dialog",
    { "data-partwise-question": true, class: "pw-confirm", role: "alertdialog", "aria-labelledby": title.id },
    title,
    description,
    create("div", { "data-part": "actions" }, cancel, accept),
  );

  function update(): void {
    const { options } = host;
    const [heading, text] = [options.title, options.message].filter((each?: string) => each?.trim());
    title.textContent = heading ?? translate(host, "confirm.message");
    description.textContent = text ?? "";
    description.hidden = !text;
    if (text) dialog.setAttribute("aria-describedby", description.id);
    else dialog.removeAttribute("aria-describedby");
    cancel.textContent = options.cancelLabel?.trim() || translate(host, "confirm.cancel");
    accept.textContent = options.confirmLabel?.trim() || translate(host, "confirm.accept");
    accept.className = `pw-button pw-button--${isDangerous(host) ? "danger" : "primary"}`;
    dialog.dir = options.dir;
    for (const name of INHERITED) {
      const value = closest(element, `[${name}]`)?.getAttribute(name);
      if (value) dialog.setAttribute(name, value);
    }
  }

  const observer = new MutationObserver(() => dialog.matches(":modal") || answer(false));
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ["click", "keydown"]) dialog.addEventListener(type, ignoreRepeats, { capture: true, signal });
  dialog.addEventListener("keydown", (event: KeyboardEvent) => keepTab(event, cancel, accept), { signal });
  dialog.addEventListener("close", () => answer(false), { signal });
  cancel.addEventListener("click", () => answer(false), { signal });
  accept.addEventListener("click", () => answer(true), { signal });

  adoptRules(element, RULES);
  for (const stale of parent.querySelectorAll(`${DIALOG}:not(:modal)`)) stale.remove();
  update();
  parent.append(generated(dialog));
  dialog.showModal();
  observer.observe(parent, { childList: true });

  return {
    update,
    remove(): void {
      listening.abort();
      observer.disconnect();
      dialog.close();
      dialog.remove();
    },
  };
}
