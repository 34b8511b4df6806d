import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../declaration.js";
import { activeElementOf } from "../runtime/focus.js";

/** For buttons that hide when they are pressed, as Pause does: the first one left takes the focus. Goes last. */
export function passesFocus<T extends AnyTypes>(button: string): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    let isStranded = false;
    return {
      part({ name, element }: Part<T>, props: PartProps): void {
        isStranded ||= name === button && !!props.hidden && element === activeElementOf(element);
      },
      rendered(): void {
        const heir = isStranded ? host.parts(button).find(({ element }: Part<T>) => !element.hidden) : undefined;
        isStranded = false;
        heir?.element.focus();
      },
    };
  };
}
