import type { AnyTypes, Behaviour, Hooks, Host, Part } from "../declaration.js";
import { activeElementOf } from "../runtime/focus.js";

/** For buttons that hide when they are pressed, as Pause does: the first one left takes the focus. */
export function passesFocus<T extends AnyTypes>(button: string): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    let focused: HTMLElement | undefined;
    return {
      part({ name, element }: Part<T>): void {
        if (name === button && element === activeElementOf(element)) focused = element;
      },
      rendered(): void {
        // A panel that closes has handed the focus back by now.
        const now = focused?.hidden && activeElementOf(focused);
        const isStranded = focused?.hidden && (!now || now === focused || now === focused.ownerDocument.body);
        const heir = isStranded ? host.parts(button).find(({ element }: Part<T>) => !element.hidden) : undefined;
        focused = undefined;
        heir?.element.focus();
      },
    };
  };
}
