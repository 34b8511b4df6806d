/** The parts that dialogs, sheets, popovers, panels and tooltips have in common. */

import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type {
  AnyTypes,
  Host,
  LazyBehaviour,
  LazyModule,
  Part,
  PartDeclaration,
  Types,
} from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { matches } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";

type Closable = Types<object, { setOpen(open: boolean): void }, object>;
type Triggered = Types<object, { getTriggerProps(item?: { value?: string }): object }, object>;

export function triggerPart<T extends Triggered>(): PartDeclaration<T> {
  return {
    options: {
      /** Tells this trigger from the others that share the component. @default none */
      value: "text",
    },
    anonymous: true,
    props(api: T["api"], { element, item }: Part<T>, host: Host<T>): object {
      // Zag tells triggers apart by value, which a lone one needs only if the author gave it.
      const isNamed = host.parts("trigger").length > 1 || authored(element, "data-value");
      return api.getTriggerProps(isNamed ? item : {});
    },
  };
}

export const serverForms = <T extends AnyTypes>(): LazyBehaviour<T> => ({
  when: "[data-part=remote],[data-close-on-success]",
  load: () => import("./server-forms.js") as Promise<LazyModule<T>>,
});

/** The label of a button, unless the author gave it words. */
export const labelUnlessWorded = (element: Element, label: string): string | undefined =>
  isGenerated(element) || !/\p{L}{2}|\p{Lo}/u.test(element.textContent) ? label : undefined;

/** A submit that is refused must leave its errors in sight, and no submit event reaches the form then. */
function closeOnceSent<T extends Closable>(host: Host<T>, button: HTMLButtonElement, click: Event): void {
  const form = button.form as HTMLFormElement;
  const onSubmit = ({ submitter }: SubmitEvent): void => {
    if (submitter === button) closeBecause(host, "submit");
  };
  form.addEventListener("submit", onSubmit, { once: true, signal: host.signal });
  // A library that takes the click over, as htmx does, sends the form with no submit event.
  setTimeout(() => {
    const isRefused = !button.formNoValidate && matches(form, ":invalid:not([novalidate])");
    if (click.defaultPrevented && !isRefused && host.running) closeBecause(host, "submit");
  });
}

/** Unlike Zag's, it lets its click bubble to the page's listeners, and may be a submit button. */
export function closeTriggerPart<T extends Closable>(): PartDeclaration<T> {
  return {
    anonymous: true,
    props(_: T["api"], { element }: Part<T>, host: Host<T>): object {
      const { translations } = host.options as { translations?: { closeTriggerLabel?: string } };
      return {
        type: authored(element, "type") ?? "button",
        "aria-label": labelUnlessWorded(element, translations?.closeTriggerLabel ?? translate(host, "overlay.close")),
        onClick(event: Event): void {
          if (event.defaultPrevented) return;
          const { type, form } = element as HTMLButtonElement;
          if (type === "submit" && form) closeOnceSent(host, element as HTMLButtonElement, event);
          else closeBecause(host, "close-trigger");
        },
      };
    },
  };
}

/** Finds or generates a button. A generated one shows a glyph, which the theme replaces. */
export function ensureGlyphButton<T extends AnyTypes>(
  host: Host<T>,
  name: string,
  within: Element,
  glyph: string,
): void {
  if (!host.find(name).length) host.ensure(name, { tag: "button", within })?.append(glyph);
}
