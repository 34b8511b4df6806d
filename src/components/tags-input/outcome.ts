/** Works out what the tags become once a text is taken, without changing anything. */
import type * as zag from "@zag-js/tags-input";
import { addressOf, readList, respellList } from "../../core/text/lists/index.js";
import type { Choices } from "./choices.js";

/** The machine, as its actions and the host both see it. */
export type Readable = Pick<zag.Service, "prop" | "context">;

/** The prop through which the machine gets its host's `Choices`. */
export const CHOICES = "choices";

const choicesIn = ({ prop }: Readable): Choices => prop(CHOICES as never);

export interface Refusal {
  text: string;
  /** Also the key of its message. */
  reason: "refused" | "too-many" | "too-long" | "open-quote";
}

export interface Outcome {
  value: string[];
  added: string[];
  /** Tags that were there already. */
  repeated: string[];
  refusals: Refusal[];
}

type Verdict = string | Refusal;

const unchanged = (value: string[], refusals: Refusal[] = []): Outcome => ({
  value,
  added: [],
  repeated: [],
  refusals,
});

/** The tag that a text gives, or why it gives none. */
function judge({ prop }: Readable, text: string, value: string[], option?: HTMLOptionElement): Verdict {
  const tag = option?.value ?? prop("sanitizeValue")(text);
  if (!tag || (!prop("allowDuplicates") && value.includes(tag))) return tag;
  if (!option && tag.length > (prop("maxLength") ?? Number.POSITIVE_INFINITY)) return { text, reason: "too-long" };
  const isValid =
    !option?.closest("option[disabled],optgroup[disabled]") &&
    prop("validate")?.({ inputValue: tag, value: [...value] });
  return isValid ? tag : { text, reason: "refused" };
}

/** Adds each text that passes `max`, `maxLength` and `validate`. Zag applies none of them to pasted tags one by one. */
function withTexts(
  machine: Readable,
  before: string[],
  texts: string[],
  optionFor: (text: string) => HTMLOptionElement | undefined,
): Outcome {
  const { prop } = machine;
  const outcome = unchanged([...before]);
  const { value, added, repeated, refusals } = outcome;
  for (const text of texts) {
    const judged = (each: string): Verdict => judge(machine, each, value, optionFor(each));
    const whole = judged(text);
    // A field that refuses `Ann <ann@example.com>` may take the address alone.
    const verdict = typeof whole === "string" || !addressOf(text) ? whole : judged(addressOf(text) as string);
    if (!verdict) continue;
    if (typeof verdict !== "string") refusals.push({ ...verdict, text });
    else if (!prop("allowDuplicates") && value.includes(verdict)) repeated.push(verdict);
    else if (value.length >= prop("max") && !prop("allowOverflow")) refusals.push({ text, reason: "too-many" });
    else for (const list of [value, added]) list.push(verdict);
  }
  return outcome;
}

/** With the tags that a script gives, which are values and not labels. */
export function withValues(machine: Readable, text: string): Outcome {
  const texts = readList(text, machine.prop("delimiter")).value ?? [text];
  return withTexts(machine, machine.context.get("value"), texts, (each) => choicesIn(machine).withValue(each));
}

/** With the tags of a text that the visitor entered. */
export function withEntered(machine: Readable, before: string[], text: string): Outcome {
  const choices = choicesIn(machine);
  const label = text.trim();
  // A label may hold the delimiter.
  const texts = label && choices.named(label) ? [label] : readList(text, machine.prop("delimiter")).value;
  if (!texts) return unchanged(before, [{ text, reason: "open-quote" }]);
  return withTexts(machine, before, texts, (each: string) => choices.named(each));
}

/** The text with which the edit of a tag starts. */
export const editableText = (machine: Readable, tag: string): string =>
  respellList([choicesIn(machine).labelOf(tag)], machine.prop("delimiter"));

/** With the edit of a tag, if one is under way. It is taken whole or not at all. */
export function withEdit(machine: Readable): Outcome {
  const { context } = machine;
  const [value, index, text] = [context.get("value"), context.get("editedTagIndex"), context.get("editedTagValue")];
  const tag = context.get("editedTagId") === null || index === null ? undefined : value[index];
  if (tag === undefined || text === editableText(machine, tag)) return unchanged(value);
  const outcome = withEntered(machine, value.toSpliced(index as number, 1), text);
  if (outcome.refusals.length) return unchanged(value, outcome.refusals);
  return { ...outcome, value: value.toSpliced(index as number, 1, ...outcome.added) };
}
