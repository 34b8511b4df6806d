import type { Hooks } from "../../core/declaration.js";
import type { Menu, MenuHost } from "./types.js";

/** Hooks for content that is built when the menu first opens. `prepare` is told whether it has. */
export function onFirstOpen(host: MenuHost, prepare: (hasOpened: boolean) => void): Hooks<Menu> {
  let hasOpened = !!(host.options.open ?? host.options.defaultOpen);

  function build(): void {
    if (hasOpened) return;
    hasOpened = true;
    host.refresh();
    // The machine looks for its first item before the next render.
    host.flush();
  }

  return {
    prepare: () => prepare(hasOpened),
    event(name: string, detail: unknown): undefined {
      if (name === "open-change" && (detail as { open: boolean }).open) build();
    },
    rendered(): void {
      if (host.api.open) build();
    },
  };
}
