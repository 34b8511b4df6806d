import type { AnyTypes, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import type { Values } from "../../core/runtime/options.js";

/** Lets a popup's list carry the name of the control that opens it, and `data-aria-label` name that control. */
export function naming<T extends AnyTypes>(host: Host<T>, visible: string): Hooks<T> {
  return {
    part({ name, element }: Part<T>, props: PartProps): void {
      const label = (host.options as Values)["aria-label"];
      const control = host.first(visible);
      if (name === visible && label) Object.assign(props, { "aria-label": label, "aria-labelledby": undefined });
      if (name !== "content" && name !== "list") return;
      // A click on an item must not reach a label around the whole host.
      if (element.closest("label")) {
        props.onClick = (event: Event) => (event.target as Element).closest("a") || event.preventDefault();
      }
      if (name === visible || props.hidden || !control || !/^(listbox|tree|dialog)$/.test(`${props.role}`)) return;
      const labelledBy = control.getAttribute("aria-labelledby");
      // Asking for `labels` walks the whole document, so it is the last resort.
      const text = labelledBy
        ? undefined
        : (control.ariaLabel ?? (control as HTMLInputElement).labels?.[0]?.textContent);
      Object.assign(props, { "aria-labelledby": labelledBy, "aria-label": text?.trim() });
    },
  };
}
