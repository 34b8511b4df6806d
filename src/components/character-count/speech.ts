/** Tells a screen reader the count: as the field's description when it gets the focus, and in a pause of the typing. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { safeId } from "../../core/runtime/names.js";
import {
  type CharacterCount,
  type CountHost,
  countOf,
  descriptionId,
  isTied,
  type TextControl,
  textOf,
} from "./count.js";

/** Longer than a slow typist takes between two keys. */
const PAUSE = 1000;

export function speech(host: CountHost): Hooks<CharacterCount> {
  const control = (): TextControl => host.first("input") as TextControl;
  const current = (): string => textOf(host, countOf(host, control()));
  /** Screen readers say each change to the description of the focused field, so it stands still during an edit. */
  let described: string | undefined;
  let said: string | undefined;
  /** Set from the first key until the field is left. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  function speak(): void {
    const text = current();
    if (text && text !== (said ?? described)) announce(control(), text, host);
    said = text;
  }

  function awaitPause({ target }: Event): void {
    if (target !== control()) return;
    clearTimeout(timer);
    if (control().matches(":focus")) timer = setTimeout(speak, PAUSE);
  }

  // The host renders before this hears of an `input`, and by then the description must stand still.
  for (const type of ["beforeinput", "input"]) host.listen(host.element, type, awaitPause);
  host.listen(host.element, "focusout", () => {
    clearTimeout(timer);
    timer = said = undefined;
    host.render();
  });

  return {
    part({ name, element }: Part<CharacterCount>, props: PartProps): void {
      const id = host.parts("description")[0]?.id || safeId(descriptionId(host));
      if (name === "input" && !isTied(element, id)) props["aria-describedby"] = id;
      if (name !== "description") return;
      if (!timer) described = current();
      Object.assign(props, { id, hidden: true, children: described });
    },
    stop: () => void clearTimeout(timer),
  };
}
