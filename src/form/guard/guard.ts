/** `data-guard`: asks before unsaved changes are left behind. */
import { windowOf } from "../../core/runtime/dom.js";
import { parseBoolean } from "../../core/runtime/options.js";
import { type Control, isVisible } from "../markup/dom.js";
import type { FormApi } from "../page/api.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { type Exit, followExits, type NavigateEvent, navigationOf } from "./exits.js";

/** The option is a question, or a boolean as servers print it. */
function questionOf(option: unknown): string | undefined {
  const text = `${option}`.trim();
  const isOn = parseBoolean(text, "data-guard");
  if (isOn) return "form.unsaved";
  return isOn === false || /^(None|null|undefined)$/.test(text) ? undefined : text;
}

/** Several forms may be about to go, and one answer serves them all. */
const agreed = new WeakSet<Event>();

/** Whether the browser answers a submit by loading another page in this one's place. */
function unloads(event: SubmitEvent): boolean {
  const settingOf = (name: string): string =>
    event.submitter?.getAttribute(`form${name}`) ?? (event.target as Element).getAttribute(name) ?? "";
  return (
    !event.defaultPrevented &&
    !/^dialog$/i.test(settingOf("method")) &&
    /^(|_self|_top|_parent)$/i.test(settingOf("target"))
  );
}

class Guard implements Extension {
  /** The visitor's last act was to send the form, or to agree to leave. What the page does next follows from that. */
  #isExcused = false;
  /** The visitor has agreed to close the dialog around it. */
  #isDismissed = false;
  #submit?: SubmitEvent;
  /** The navigation that has begun needs no question. */
  #mayUnload = false;

  constructor(
    private readonly env: Steps["env"],
    private readonly api: Pick<FormApi, "dirty">,
  ) {
    const { element, signal } = env;
    const page = windowOf(element);
    for (const type of ["pointerdown", "keydown", "click"])
      page.addEventListener(type, (event: Event) => event.isTrusted && this.#rearm(), { capture: true, signal });
    page.addEventListener("pageshow", () => this.#rearm(), { signal });
    page.addEventListener("beforeunload", (event: Event) => this.#beforeUnload(event), { signal });
    navigationOf(element)?.addEventListener("navigate", (event) => this.#navigate(event as NavigateEvent), { signal });
    // A submit that the checks have stopped does not get this far.
    env.listen("submit", (event: Event) => {
      if (event.target === element) this.#submit = event as SubmitEvent;
    });
    followExits(element, signal, (exit: Exit) => this.#ask(exit));
  }

  submitted(): void {
    this.#isExcused = true;
  }

  answered(isSaved: boolean): void {
    if (!isSaved) this.#rearm();
  }

  changed(): void {
    this.#isDismissed = false;
  }

  #rearm(): void {
    this.#isExcused = this.#mayUnload = false;
    this.#submit = undefined;
  }

  #question(): string | undefined {
    const isGivenUp = this.#isDismissed && !isVisible(this.env.element);
    return !isGivenUp && this.api.dirty ? questionOf(this.env.options.guard) : undefined;
  }

  #ask({ event, isLayer, refuse }: Exit): void {
    // Back is the visitor's own act, though the page hears no press.
    const isExcused = this.#isExcused && !(event as NavigateEvent).userInitiated;
    const question = !isExcused && this.#question();
    if (!question) return;
    if (agreed.has(event) || windowOf(this.env.element).confirm(this.env.formatMessage(question))) {
      agreed.add(event);
      if (isLayer) this.#isDismissed = true;
      else this.#isExcused = true;
    } else {
      event.preventDefault();
      refuse?.();
    }
  }

  /** `form.submit()` fires no event, and a script that has sent the form may go on to another page. */
  #navigate({ sourceElement, userInitiated, destination }: NavigateEvent): void {
    const { element } = this.env;
    const isOwn = sourceElement === element || (sourceElement as Control | undefined)?.form === element;
    this.#mayUnload = !destination.sameDocument && (isOwn || (this.#isExcused && !userInitiated));
  }

  #beforeUnload(event: Event): void {
    const isOwn = this.#mayUnload || (!!this.#submit && unloads(this.#submit));
    // The answer may be a download, which leaves the page as it is.
    this.#mayUnload = false;
    this.#submit = undefined;
    if (!isOwn && this.#question()) event.preventDefault();
  }
}

export default function guard({ env }: Pick<Steps, "env">, api: Pick<FormApi, "dirty">): Extension {
  return new Guard(env, api);
}
