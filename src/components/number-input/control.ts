import { ensureButton } from "../../families/entry/icons.js";
import { afterNatives } from "../../families/entry/natives.js";
import type { NumberHost } from "./types.js";

type Name = "control" | "input" | "decrement" | "increment";

/** Generates the box, with the visible input and its two buttons. */
export function ensureControl(host: NumberHost): Record<Name, HTMLElement> {
  const within = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
  return {
    control: within,
    input: host.ensure("input", { within, tag: "input" }) as HTMLElement,
    decrement: ensureButton(host, "decrement-trigger", "M6 12h12", { within }),
    increment: ensureButton(host, "increment-trigger", "M6 12h12M12 6v12", { within }),
  };
}
