/** Posts the dates through the native inputs, each in the form that its input holds. */

import { field } from "../../core/behaviours/field/field.js";
import { keepsRefused } from "../../core/behaviours/field/refused.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { isWrittenDisabled } from "../../core/runtime/ledger.js";
import { NATIVE } from "../../families/entry/natives.js";
import { sanitizedInputs } from "../../families/entry/sanitized-inputs.js";
import { valueList } from "../../families/entry/value-list.js";
import { isLabelled, labelIdsOf, nameWithinField } from "../../families/entry/visible.js";
import { draftsOf } from "./drafts.js";
import { halfDates } from "./half-dates.js";
import { awaitsOtherEnd, followsVisit } from "./half-range.js";
import { toWallDate, writeIso } from "./iso.js";
import { followZone, formatOf, holdsText, nativeAt, postedPrecision, spellingsOf, writeHeld } from "./natives.js";
import { formatProblem } from "./problems.js";
import { focusedCell } from "./structure.js";
import { isTypingTime } from "./times.js";
import type { DateHost, DateInput, DatePart, DatePicker, DatePickerProps, WallDate } from "./types.js";
import { takeFilled } from "./typing.js";
import { readHeld } from "./value-format.js";
import { SEPARATOR } from "./verdict.js";

/** A date, or the very text of a control. */
type Entry = DateInput | { text: string } | undefined;

const isChanging = (host: DateHost): boolean => host.api.typing;
const isText = (entry: Entry): entry is { text: string } => typeof entry === "object" && "text" in entry;

/** What the inputs show. A refused date is held all the same, as a native input holds it, for a form that skips checks. */
function entriesOf(host: DateHost): Entry[] {
  const { value, byInput } = draftsOf(host);
  let entries: Entry[] = [...value];
  for (const [index, { text, dates, isRange, problem }] of byInput) {
    const native = nativeAt(host, index);
    const isHeld = dates.length && !(isRange && problem) && !dates.some((date) => formatProblem(host, date, index));
    const verbatim = problem && native && holdsText(native) && !isGenerated(native) ? { text } : undefined;
    if (host.api.selectionMode !== "range" || (isRange && isHeld)) entries = isHeld ? dates : [verbatim];
    else entries[index] = isHeld ? dates[0] : verbatim;
  }
  return entries;
}

function toValues(entries: Entry[], host: DateHost): string[] {
  const texts = Array.from(entries, (entry: Entry, index: number) => {
    if (isText(entry)) return entry.text;
    const date = entry && toWallDate(entry);
    return date ? writeHeld(host, date, index) : "";
  });
  return texts.slice(0, texts.findLastIndex(Boolean) + 1);
}

/** Returns the dates, and by input the text that is not in the control's format and must be read as if typed. */
function receive(host: DateHost, entries: Entry[]): [Array<DateInput | undefined>, Array<[number, string]>] {
  const spellings = spellingsOf(host);
  const unread: Array<[number, string]> = [];
  spellings.clear();
  const dates = entries.map((entry: Entry, index: number) => {
    if (!isText(entry)) return entry;
    followZone(host, entry.text, index);
    const date: WallDate | undefined = readHeld(entry.text, formatOf(host, index));
    if (date) spellings.set(writeIso(date, postedPrecision(host)), entry.text);
    else if (entry.text.trim()) unread.push([index, entry.text]);
    return date;
  });
  if (host.options.selectionMode !== "multiple" || !unread.length) return [dates, unread];
  return [[], [[0, toValues(entries, host).join(`${SEPARATOR} `)]]];
}

function set(host: DateHost, entries: Entry[]): void {
  const [dates, unread] = receive(host, entries);
  host.api.setValue(dates);
  // The machine takes the dates in a microtask, and drafts give way to them.
  for (const [index, text] of unread) queueMicrotask(() => host.signal.aborted || draftsOf(host).fill(index, text));
}

/** Several dates fill the author's inputs and go on in a `<select>`. The ends of a range each keep their input. */
const bridge: Behaviour<DatePicker> = (owner: DateHost) =>
  field<DatePicker, Entry[]>({
    part: NATIVE,
    io: owner.options.selectionMode === "multiple" ? valueList : sanitizedInputs,
    get: (_, host) => entriesOf(host),
    set: (_, entries, host) => set(host, entries),
    toValues,
    toState: (values: string[]) => values.map((text: string) => ({ text })),
    isChanging: (host: DateHost) => isChanging(host) || awaitsOtherEnd(host),
  })(owner);

/** Turns the texts that the bridge found at the start into dates. */
function startingValue(host: DateHost): Hooks<DatePicker> {
  let unread: Array<[number, string]> = [];
  return {
    props(props: Partial<DatePickerProps>): void {
      if (host.running || !props.defaultValue) return;
      const [dates, texts] = receive(host, props.defaultValue);
      props.defaultValue = dates as DateInput[];
      unread = texts;
    },
    started(): void {
      for (const [index, text] of unread) draftsOf(host).fill(index, text);
      // Someone who is typing in a text input as the script arrives goes on from their own text.
      for (const [index, { element }] of host.parts(NATIVE).entries()) {
        const { value, defaultValue } = element as HTMLInputElement;
        const isInUse = element.matches("input:focus") && holdsText(element) && value !== defaultValue;
        if (isInUse && host.options.selectionMode !== "multiple") draftsOf(host).type(index, value);
      }
    },
  };
}

/** Where a picker has no input, or two that share a label, `standIn` needs help. */
function namesAndFocus(host: DateHost): Hooks<DatePicker> {
  return {
    part(part: DatePart, props: PartProps): void {
      if (part.name === NATIVE && !host.parts("input").length) {
        props.onFocus = (): void => (host.first("trigger") ?? focusedCell(host))?.focus();
      }
      if (part.name !== "input" || host.api.selectionMode !== "range") return;
      if (isWrittenDisabled(nativeAt(host, part.item.index))) props.disabled = host.options.disabled ?? true;
      if (host.parts(NATIVE).every(isLabelled) || host.parts("label").length > 1) return;
      const ownLabel = host.parts("label").length ? host.api.getLabelProps().id : undefined;
      props["aria-labelledby"] ??= labelIdsOf(host.first(NATIVE)) || ownLabel;
      nameWithinField(props, translate(host, part.item.index ? "date-picker.end" : "date-picker.start"));
    },
  };
}

export const posting: Behaviour<DatePicker>[] = [
  bridge,
  startingValue,
  halfDates,
  followsVisit,
  standIn({
    part: NATIVE,
    visible: "input",
    problem: (host, index) => host.api.getProblem(index),
    isChanging: (host: DateHost) => isChanging(host) || isTypingTime(host),
  }),
  keepsRefused(NATIVE, takeFilled),
  namesAndFocus,
];
