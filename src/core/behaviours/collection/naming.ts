import type { AnyTypes, Hooks, Host, Part, PartProps } from "../../declaration.js";
import type { Values } from "../../runtime/options.js";

/** Lets a popup's list carry the name of the control that opens it, and `data-aria-label` name that control. */
export function naming<T extends AnyTypes>(host: Host<T>, visible: string): Hooks<T> {
  return {
    part({ name, element }: Part<T>, props: PartProps): void {
      const label = (host.options as Values)["aria-label"];
      const control = host.parts(visible)[0]?.element;
      if (name === visible && label) Object.assign(props, { "aria-label": label, "aria-labelledby": undefined });
      if (name !== "content" && name !== "list") return;
      // A click on an item must not reach a label around the whole host.
      if (element.closest("label")) {
        props.onClick = (event: Event) => (event.target as Element).closest("a") || event.preventDefault();
      }
      if (name === visible || !props.role || props.role === "group" || props.role === "none" || !control) return;
      const labels = [...((control as HTMLInputElement).labels ?? [])];
      props["aria-labelledby"] = control.getAttribute("aria-labelledby") ?? labels.find(({ id }) => id)?.id;
      props["aria-label"] = props["aria-labelledby"] ? undefined : (control.ariaLabel ?? labels[0]?.textContent.trim());
    },
  };
}
