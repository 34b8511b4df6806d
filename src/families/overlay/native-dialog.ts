/** Keeps a `<dialog>` that serves as the content in step: its `open`, its `close` event and `method="dialog"`. */

import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, Host, Part, PartProps, Types } from "../../core/declaration.js";
import { isTag } from "../../core/runtime/dom.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { placed } from "../../core/runtime/order.js";

type Overlay = Types<object, { open: boolean; setOpen(open: boolean): void }, object>;

export function nativeDialog<T extends Overlay>(host: Host<T>): Hooks<T> {
  /** The `close` events that are on their way because of a call made here. */
  let ownCloses = 0;
  let hasAnnouncedClose = false;
  let wasShown = false;
  let isSubmitted = false;
  const dialog = (): HTMLDialogElement | undefined => {
    const element = host.first("content");
    return isTag(element, "dialog") ? element : undefined;
  };

  function close(element: HTMLDialogElement): void {
    if (element.open) ownCloses++;
    element.close();
  }

  function followPage(): void {
    const element = dialog();
    if (!element?.open || wasShown) return;
    // The positioner is what belongs in the top layer.
    if (element.matches(":modal")) close(element);
    element.removeAttribute("open");
    host.api.setOpen(true);
  }

  function onClose(): void {
    if (ownCloses) ownCloses--;
    else {
      hasAnnouncedClose = true;
      closeBecause(host, isSubmitted ? "submit" : "script");
    }
    isSubmitted = false;
  }

  function onSubmit({ target, submitter }: SubmitEvent): void {
    const method = submitter?.getAttribute("formmethod") ?? (target as Element).getAttribute("method");
    isSubmitted = method?.toLowerCase() === "dialog";
  }

  return {
    started: followPage,
    refreshed: followPage,
    part({ element }: Part<T>, props: PartProps): void {
      if (element === dialog()) Object.assign(props, { onClose, onSubmit });
    },
    rendered(): void {
      const element = dialog();
      if (!element) return;
      const isShown = !element.hidden;
      if (wasShown && !isShown && !hasAnnouncedClose) close(element);
      overwrite(element, [["open", isShown ? "" : null]]);
      // After a close that the page refused, the next one needs its own `close` event.
      hasAnnouncedClose &&= isShown && !host.api.open;
      wasShown = isShown;
    },
    stop(): undefined {
      const element = dialog();
      if (element) overwrite(element, [["open", null]]);
    },
  };
}
placed({ after: ["popup"] }, nativeDialog);
