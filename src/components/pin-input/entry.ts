/** Takes typed, pasted, composed and filled-in text into the boxes, or notes why it cannot. */
import { translate } from "../../core/messages/translate.js";
import { type CodeProblem, readCode } from "../../core/text/codes.js";
import { nativeAttribute } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { shapeOf } from "./shape.js";
import type { PinHost } from "./types.js";

interface Entry {
  /** Why the last text was not taken. */
  refusal?: CodeProblem;
  /** The box in which an input method is at work. Its text is not read or rewritten until that ends. */
  composing?: HTMLElement;
  /** Whether the last box has just been filled. One more key is then one too many, and no correction. */
  isAtEnd?: boolean;
}

export const entryOf = perHost((_: PinHost): Entry => ({}));

/** Spreads text over the boxes from one of them on. A whole code starts at the first, wherever it lands. */
export function enter(host: PinHost, text: string, index: number): void {
  const { prop, send, context, computed } = host.service;
  const entry = entryOf(host);
  const shape = shapeOf(host);
  const sanitized = text.length > 1 ? prop("sanitizeValue")?.(text) : undefined;
  const { value = "", problem } = readCode(sanitized ?? text, shape);
  const characters = [...value];
  const start = characters.length === shape.length ? 0 : index + Number(!!entry.isAtEnd);
  const end = start + characters.length;
  const refusal = problem ?? (end > shape.length ? "too-long" : undefined);
  entry.refusal = refusal === "empty" ? undefined : refusal;
  host.render();
  if (refusal === "empty") return;
  if (refusal) prop("onValueInvalid")?.({ value: text, index });
  else context.set("value", computed("_value").toSpliced(start, characters.length, ...characters));
  if (refusal || !host.parts("input")[index]?.element.matches(":focus")) return;
  entry.isAtEnd = end === shape.length;
  send({ type: "INPUT.FOCUS", index: end });
}

/** Takes the whole text of a box, which a script, a password manager or a deletion left there. */
export function replace(host: PinHost, text: string, index: number): void {
  const { context, computed } = host.service;
  entryOf(host).isAtEnd = false;
  if (text) enter(host, text, index);
  else context.set("value", computed("_value").with(index, ""));
  // A writer may go on to announce the same text as typed.
  entryOf(host).isAtEnd = false;
}

/** Why the last text was not taken. The boxes are as they were, so it does not hold the form. */
export function noticeOf(host: PinHost): string {
  const { refusal } = entryOf(host);
  const { pattern, type = "numeric" } = host.options;
  const key = refusal === "wrong-character" && type === "numeric" && !pattern ? "only-digits" : refusal;
  return key ? translate(host, `pin-input.${key}`, { count: host.api.count }) : "";
}

export function problemOf(host: PinHost): string {
  const { valueAsString, value, complete, count } = host.api;
  if (host.prop("readOnly") || !(entryOf(host).composing || (valueAsString && !complete))) return "";
  const isTooLong = value.some((box: string) => [...box].length > 1);
  const hasGap = value.slice(0, value.findLastIndex(Boolean)).includes("");
  const isLongEnough = valueAsString.length >= Number(nativeAttribute(host, "minlength"));
  if (isLongEnough && !hasGap && !isTooLong && !entryOf(host).composing) return "";
  return translate(host, isTooLong ? "pin-input.too-long" : "pin-input.incomplete", { count });
}

export const isChanging = (host: PinHost): boolean => host.service.state.matches("focused") && !host.api.complete;
