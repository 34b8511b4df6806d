/** The `remote` part, which the server fills. Its overlay opens as content arrives, and forgets that once it has closed. */
import { closeBecause } from "../../core/behaviours/layers/before-close.js";
import type { Hooks, Host, Types } from "../../core/declaration.js";
import { focusErrors, focusNews, type InitialFocus } from "./news-focus.js";
import type { ServerFormProps } from "./options.js";
import { firstLoaded, SHOWN } from "./remote-content.js";

export type Overlay = Types<ServerFormProps & InitialFocus, { open: boolean; setOpen(open: boolean): void }, object>;

function empty(remote: HTMLElement): void {
  remote.replaceChildren();
  remote.removeAttribute(SHOWN);
  // A Turbo frame would load its old address again as the page is restored or refreshed.
  if (remote.localName === "turbo-frame") for (const name of ["src", "complete"]) remote.removeAttribute(name);
}

export function followsRemote<T extends Overlay>(host: Host<T>): Hooks<T> {
  let shown: Node | undefined;

  function follow(): void {
    const remote = host.first("remote");
    const before = shown;
    shown = remote && firstLoaded(remote);
    remote?.toggleAttribute(SHOWN, !!shown);
    if (shown === before) return;
    if (!shown) closeBecause(host, "submit");
    else if (!host.api.open) {
      host.api.setOpen(true);
      focusErrors(host);
    } else if (!before) focusNews(host);
  }

  /** The page that Turbo fetches to refresh itself has the part empty. */
  function keepThroughMorph(event: Event): void {
    const { newElement } = (event as CustomEvent<{ newElement?: Element }>).detail;
    if (shown && event.target === host.first("remote") && newElement && !firstLoaded(newElement))
      event.preventDefault();
  }

  host.listen(host.element, "turbo:before-morph-element", keepThroughMorph);
  return {
    started(): void {
      const remote = host.first("remote");
      // It is a history cache's copy of one that was open.
      if (remote?.hasAttribute(SHOWN)) empty(remote);
      follow();
    },
    refreshed: follow,
    event(name: string): undefined {
      const remote = host.first("remote");
      if (name !== "close" || !remote || host.api.open) return;
      // The page's listeners may still read it.
      queueMicrotask(() => {
        shown = undefined;
        empty(remote);
      });
    },
  };
}
