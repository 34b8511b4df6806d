/** The time inputs in the calendar. They show, read and step a time as a time picker does. */
import { parseTime, toCalendarDateTime } from "@internationalized/date";
import { showText } from "../../core/behaviours/field/shown-text.js";
import { errorIdOf } from "../../core/behaviours/field/stand-in.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { isEscape } from "../../core/runtime/takes-escape.js";
import { perHost } from "../../families/entry/per-host.js";
import { DAY, limitsFrom, MINUTE, timeOf, unitOf, writeTime } from "../../families/time/clock.js";
import { stepByKey } from "../../families/time/keys.js";
import { blankTime, textOfTime } from "../../families/time/notation.js";
import { readTime, type TimeField, type TimeReading } from "../../families/time/reading.js";
import { draftsOf } from "./drafts.js";
import { writeIso } from "./iso.js";
import { nativeAt } from "./natives.js";
import { type DateHost, type DatePart, type DatePicker, notationOf, type WallDate } from "./types.js";

interface TimeDraft {
  text: string;
  /** The time from before the first keystroke, which the date keeps while the text is no time. */
  before: number;
  /** The time that the date has by this text. When it gets another, the text gives way. */
  given: number;
  isTyping: boolean;
}

const timeDraftsOf = perHost((_: DateHost) => new Map<number, TimeDraft>());

/** An author who wrote the type asked for the browser's own control. */
const isNative = (input: Element): boolean => authored(input, "type")?.toLowerCase() === "time";

function timeAt(host: DateHost, index: number): number | undefined {
  const date = draftsOf(host).value[index];
  return date && timeOf(writeIso(date, "minute").slice(11));
}

function fieldAt(host: DateHost, index: number): TimeField {
  const native = nativeAt(host, index);
  const { step, base } = limitsFrom((name: string) => native?.getAttribute(name)?.replace(/^\d+-.{5}[T ]/, ""));
  // The bounds depend on the day, and so do the steps that do not divide one. The picker judges those.
  const limits = { step: step && DAY % step ? MINUTE : step, base };
  return { host, limits, notation: { locale: notationOf(host).locale, unit: unitOf(step) } };
}

function draftAt(host: DateHost, index: number): TimeDraft | undefined {
  const drafts = timeDraftsOf(host);
  const { given, isTyping } = drafts.get(index) ?? {};
  // A controlled picker gets the time a moment later, if at all, and the typing goes on meanwhile.
  if ((!isTyping && given !== timeAt(host, index)) || draftsOf(host).isTyping) drafts.delete(index);
  return drafts.get(index);
}

function readingAt(host: DateHost, index: number): TimeReading {
  const draft = draftAt(host, index);
  return draft ? readTime(draft.text, fieldAt(host, index)) : { time: timeAt(host, index) };
}

/** Why the text in a time input is refused, or an empty string. */
export const timeProblem = (host: DateHost, index: number): string =>
  (draftAt(host, index) && readingAt(host, index).problem) || "";

export const isTypingTime = (host: DateHost): boolean =>
  [...timeDraftsOf(host).keys()].some((index: number) => draftAt(host, index)?.isTyping);

/** A value that is set replaces refused text. It may be the echo of a key, so text that is being typed stays. */
export function forgetTimes(host: DateHost): void {
  const drafts = timeDraftsOf(host);
  for (const [index, { isTyping }] of drafts) if (!isTyping) drafts.delete(index);
}

export const times: Behaviour<DatePicker> = (host: DateHost): Hooks<DatePicker> => {
  const drafts = timeDraftsOf(host);

  /** The machine has the time when this returns, as a form may be sent in the next statement. */
  function setTime(time: number, index: number, draft?: TimeDraft): void {
    const { value } = draftsOf(host);
    const date = value[index];
    if (date && time !== timeAt(host, index))
      host.service.context.set(
        "value",
        value.with(index, toCalendarDateTime(date).set(parseTime(writeTime(time)))) as WallDate[],
      );
    if (draft) drafts.set(index, draft);
    else drafts.delete(index);
    host.render();
  }

  function type(input: HTMLInputElement, index: number): void {
    const before = draftAt(host, index)?.before ?? timeAt(host, index);
    if (before === undefined) return;
    const given = readTime(input.value, fieldAt(host, index)).time ?? before;
    setTime(given, index, { text: input.value, before, given, isTyping: input.matches(":focus") });
  }

  /** An emptied input shows the date's time again. */
  function finish(index: number): void {
    const draft = draftAt(host, index);
    if (draft && timeProblem(host, index)) draft.isTyping = false;
    else drafts.delete(index);
    host.render();
  }

  function typedProps(input: HTMLInputElement, index: number): PartProps {
    const isRefused = !!timeProblem(host, index) && !draftAt(host, index)?.isTyping;
    return {
      type: "text",
      autoComplete: "off",
      spellCheck: false,
      placeholder: authored(input, "placeholder") ?? blankTime(fieldAt(host, index).notation),
      "aria-invalid": isRefused || undefined,
      "aria-describedby": isRefused ? errorIdOf(host) : undefined,
      onInput: () => type(input, index),
      onBlur: () => finish(index),
      onKeyDown(event: KeyboardEvent): void {
        if (event.key === "Enter" && !event.isComposing) finish(index);
        const time = stepByKey(event, readingAt(host, index), fieldAt(host, index));
        if (time !== undefined) setTime(time, index);
      },
    };
  }

  const nativeProps = (input: HTMLInputElement, index: number): PartProps => ({
    // The input that posts judges the step. This one must never hold the form, as it is mostly out of sight.
    step: Number(nativeAt(host, index)?.step) % 60 > 0 && !host.api.valueAsIso[index]?.includes(".") ? 1 : "any",
    onInput: () => input.value && host.api.setTime(parseTime(input.value), index),
    onBlur: () => host.render(),
  });

  // Escape gives up a text that is no time, which would otherwise hold the form from inside a closed calendar.
  host.listen(host.element, "keydown", (event: Event) => isEscape(event as KeyboardEvent) && drafts.clear(), true);

  return {
    part(part: DatePart, props: PartProps): void {
      if (part.name !== "time-input") return;
      const { api } = host;
      const input = part.element as HTMLInputElement;
      const index = host.parts(part.name).indexOf(part);
      const key = api.selectionMode === "range" ? ["start-time", "end-time"][index] : "time";
      Object.assign(props, (isNative(input) ? nativeProps : typedProps)(input, index), {
        "aria-label": translate(host, `date-picker.${key}`),
        disabled: api.disabled || !api.value[index],
        readOnly: api.readOnly,
      });
    },
    rendered(): void {
      if (!host.api.open) return;
      for (const [index, { element: input }] of host.parts("time-input").entries()) {
        const time = timeAt(host, index);
        if (isNative(input)) {
          if (!input.matches(":focus")) showText(input, time === undefined ? "" : writeTime(time));
        } else {
          const text = time === undefined ? "" : textOfTime(time, fieldAt(host, index).notation);
          showText(input, draftAt(host, index)?.text ?? text);
        }
      }
    },
  };
};
