/** Follows the text: filters the items, keeps the highlight in sight, and tells how many there are. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { filter, queryOf, setText, stateOf } from "./state.js";
import { emptyText } from "./structure.js";
import type { Palette, PaletteHost, PalettePart } from "./types.js";

export function searching(host: PaletteHost): Hooks<Palette> {
  const state = stateOf(host);
  let wasOpen = false;
  /** The text that was last typed, whose results have been told. */
  let told = "";
  let revealed: unknown[] = [];

  function news(): string {
    if (state.request === "failed") return translate(host, "list.error");
    if (state.shown.size) return translate(host, "list.count", { count: state.shown.size });
    const empty = host.first("empty") as HTMLElement;
    return isGenerated(empty) ? emptyText(host) : empty.textContent.trim();
  }

  function tell(): void {
    if (state.request === "loading") return;
    const now = queryOf(host) || state.request ? `${queryOf(host)} ${news()}` : "";
    if (now !== told) announce(host.element, news(), host);
    told = now;
  }

  /** New text shows the top of the list, as far as the highlight allows. */
  function reveal(): void {
    const [text, part] = revealed;
    revealed = [state.text, state.highlighted];
    if (text !== state.text) host.first("list")?.scrollTo(0, 0);
    if (!state.isPicked && (text !== state.text || part !== state.highlighted))
      state.highlighted?.element.scrollIntoView({ block: "nearest" });
  }

  return {
    props: () => filter(host),
    api: () => ({
      inputValue: state.text,
      setInputValue: (text: string) => setText(host, `${text ?? ""}`),
      highlightedValue: state.highlighted?.item.value ?? null,
    }),
    part({ name, element }: PalettePart, props: PartProps): void {
      if (name === "input") props.onChange = (): void => setText(host, (element as HTMLInputElement).value);
    },
    event(name: string): undefined {
      // It comes after the exit animation, in which the list must not jump.
      if (name === "close") setText(host, "");
    },
    rendered(): void {
      const { open } = host.api;
      // It may be opened again before it is gone.
      if (open && !wasOpen && revealed.length) setText(host, "");
      if (open && !wasOpen) [told, revealed] = ["", []];
      if (open && wasOpen) tell();
      // A count that is still to be said would talk over what the item has opened.
      if (!open && wasOpen && told) announce(host.element, "", host);
      if (open) reveal();
      else if (host.first("content")?.hidden) revealed = [];
      wasOpen = open;
    },
  };
}
