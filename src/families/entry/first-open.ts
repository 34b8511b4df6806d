import type { AnyTypes, Hooks, Host, Part, PartProps } from "../../core/declaration.js";

/** Hooks for a popup whose content is built when it first opens. `prepare` is told whether it has. */
export function builtOnFirstOpen<T extends AnyTypes>(host: Host<T>, prepare: (hasOpened: boolean) => void): Hooks<T> {
  const { open, defaultOpen, inline } = host.options as Record<string, boolean | undefined>;
  let hasOpened = !!(inline || (open ?? defaultOpen));
  return {
    prepare: () => prepare(hasOpened),
    part({ name, element }: Part<T>, props: PartProps): void {
      // In a label, a click on the panel would move the focus to the input.
      if (name !== "content" || !element.closest("label")) return;
      props.onClick = (event: Event): void => {
        if (!(event.target as Element).closest("a,button,input,select")) event.preventDefault();
      };
    },
    rendered(): void {
      if (hasOpened || !(host.api as { open?: boolean }).open) return;
      hasOpened = true;
      // This is still ahead of the frame in which the machine moves the focus.
      host.refresh();
    },
  };
}
