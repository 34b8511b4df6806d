/** Names a shortcut, for the eye and for a screen reader. */
import type { PartProps } from "../../core/declaration.js";
import { type Speaker, translate } from "../../core/messages/translate.js";
import { isApple, type Sequence, type Stroke } from "./keys.js";

type Names = Record<string, string | undefined>;

const ARROWS: Names = { arrowup: "↑", arrowdown: "↓", arrowleft: "←", arrowright: "→" };
const APPLE: Names = { ctrl: "⌃", alt: "⌥", shift: "⇧", meta: "⌘", enter: "↩", backspace: "⌫", delete: "⌦" };
const SHORT: Names = { escape: "Esc", delete: "Del", pageup: "PgUp", pagedown: "PgDn" };
const ARIA: Names = { ctrl: "Control", "+": "Plus" };
/** Keyboards name these in their own language. */
const TRANSLATED = /^(ctrl|shift|space)$/;

/** `arrowup` is `ArrowUp`. A letter such as ß has no capital of its own. */
const capitalised = (name: string): string =>
  name.replace(/^[^ß]|(?<=^arrow|^page)./gu, (letter: string) => letter.toUpperCase());

function labelOf(host: Speaker, stroke: Stroke): string {
  const apple = isApple();
  const nameOf = (name: string): string =>
    (apple ? APPLE[name] : undefined) ??
    ARROWS[name] ??
    SHORT[name] ??
    (TRANSLATED.test(name) ? translate(host, `hotkey.${name}`) : capitalised(name));
  return stroke
    .split(" ")
    .map(nameOf)
    .join(apple ? "" : "+");
}

/** The value of `aria-keyshortcuts`, which cannot express a sequence. */
export function ariaKeys(keys: Sequence[]): string | undefined {
  const chords = keys.filter(({ length }: Sequence) => length === 1).flat();
  const spell = (stroke: Stroke): string =>
    stroke
      .split(" ")
      .map((name: string) => ARIA[name] ?? capitalised(name))
      .join("+");
  return chords.map(spell).join(" ") || undefined;
}

/** The props of a `kbd` part, which shows the first shortcut. A sequence stays in the control's name, so that it is heard. */
export function kbdProps(host: Speaker, [first]: Sequence[]): PartProps {
  return {
    children: first?.map((stroke: Stroke) => labelOf(host, stroke)).join(" ") ?? "",
    hidden: !first || undefined,
    "aria-hidden": first?.length === 1 || undefined,
  };
}
