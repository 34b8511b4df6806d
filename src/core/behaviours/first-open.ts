import type { AnyTypes, Hooks, Host, Part, PartProps } from "../declaration.js";

/** Hooks for a popup whose content is built when it first opens. `prepare` is told whether it has. */
export function onFirstOpen<T extends AnyTypes>(host: Host<T>, prepare: (hasOpened: boolean) => void): Hooks<T> {
  const { open, defaultOpen, inline } = host.options as Record<string, boolean | undefined>;
  let hasOpened = !!(inline || (open ?? defaultOpen));

  function build(): void {
    if (hasOpened) return;
    hasOpened = true;
    host.refresh();
    // A machine may look for its first item before the next render.
    host.flush();
  }

  return {
    prepare: () => prepare(hasOpened),
    part({ name, element }: Part<T>, props: PartProps): void {
      // In a label, a click on the content would move the focus to the input.
      if (name !== "content" || !element.closest("label")) return;
      props.onClick = (event: Event): void => {
        if (!(event.target as Element).closest("a,button,input,select")) event.preventDefault();
      };
    },
    event(name: string, detail: unknown): undefined {
      if (name === "open-change" && (detail as { open: boolean }).open) build();
    },
    rendered(): void {
      if ((host.api as { open?: boolean }).open) build();
    },
  };
}
