/** The palette's shortcut, which an idle host has too. */
import type { Instance } from "../../core/contract.js";
import { parseKeys, type Sequence } from "../../families/shortcuts/keys.js";
import { addShortcut } from "../../families/shortcuts/registry.js";
import { liveKeys } from "../../families/shortcuts/single-keys.js";
import type { Palette, PaletteHost } from "./types.js";

const textOf = (host: PaletteHost): string => host.options.keys ?? "mod+k";

export const keysOf = (host: PaletteHost): Sequence[] => liveKeys(textOf(host), host.element);

function toggle(instance: Instance): void {
  const api = instance.handle() as Palette["api"] | undefined;
  api?.setOpen(!api.open);
}

export function listenForShortcut(host: PaletteHost): void {
  const { element, page, kind } = host;
  addShortcut(
    {
      element,
      get keys(): Sequence[] {
        return parseKeys(textOf(host)) ?? [];
      },
      press: () => page.summon(element, kind, toggle),
      refresh: () => host.refresh(),
    },
    host.signal,
  );
}
