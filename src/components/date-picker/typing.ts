/**
 * The text inputs. Each keystroke sets the value to what the text says, or to nothing, so the form never holds
 * another date than the one in sight. Messages and `value-change` wait until the visitor is done.
 */
import type { DateValue } from "@internationalized/date";
import type * as zag from "@zag-js/date-picker";
import { isComposingEvent } from "@zag-js/dom-query";
import { isEqual } from "@zag-js/utils";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { showText } from "../../families/entry/visible.js";
import { writeIsoList } from "./iso.js";
import { problemWith, textFor, unreadable } from "./problems.js";
import { postedPrecision, toDate } from "./settings.js";
import { focusedCell } from "./structure.js";
import {
  type DateHost,
  type DateInput,
  type DatePart,
  type DatePicker,
  type DatePickerApi,
  notationOf,
  type WallDate,
} from "./types.js";

type Dates = Array<WallDate | undefined>;

/** Between the dates of a multiple selection. Commas occur within dates. */
const SEPARATOR = ";";

export function typing(host: DateHost): Hooks<DatePicker> {
  /** By input, the text that is being typed or that was refused. */
  const drafts = new Map<number, string>();
  /** The value from before the first keystroke. */
  let before: Dates | undefined;
  let heldDetail: unknown;
  const value = (): Dates => host.service.context.get("value") as Dates;
  const mode = (): zag.SelectionMode => host.service.prop("selectionMode");
  const isoOf = (dates: Dates): string[] => writeIsoList(dates, postedPrecision(host));
  const startFor = (index: number): WallDate | undefined => (index && mode() === "range" ? value()[0] : undefined);

  function send(dates: Dates, src?: string): void {
    host.service.send({ type: "VALUE.SET", value: dates.slice(0, dates.findLastIndex(Boolean) + 1), src });
  }

  function read(text: string): WallDate | undefined {
    const { prop } = host.service;
    // A custom format need not parse, as long as its text is left alone.
    const shown = (before ?? value()).find((date?: WallDate) => date && textFor(host, date) === text);
    try {
      const date = shown ?? prop("parse")(text, { locale: prop("locale"), timeZone: prop("timeZone") });
      return toDate(date, notationOf(host));
    } catch {
      return undefined;
    }
  }

  /** The dates of a draft, or why it has none. */
  function judge(text: string): { dates: WallDate[]; problem: string } {
    const pieces = (mode() === "multiple" ? text.split(SEPARATOR) : [text]).map((piece) => piece.trim());
    const dates = pieces.filter(Boolean).map(read);
    const problem = dates.map((date) => (date ? problemWith(host, date) : unreadable(host))).find(Boolean);
    if (problem) return { dates: [], problem };
    const unique = [...new Map(dates.map((date) => [`${date}`, date as WallDate])).values()];
    const count = host.service.prop("maxSelectedDates") ?? Number.POSITIVE_INFINITY;
    if (unique.length > count) return { dates: [], problem: translate(host, "date-picker.too-many", { count }) };
    return { dates: unique.sort((a: WallDate, b: WallDate) => a.compare(b)), problem: "" };
  }

  function type(index: number, text: string): void {
    before ??= value();
    drafts.set(index, text);
    const { dates } = judge(text);
    const ends = [0, 1].map((end: number) => (end === index ? dates[0] : value()[end]));
    send(mode() === "range" ? ends : dates, "input");
    host.render();
  }

  function finish(): void {
    const isChanged = before && !isEqual(isoOf(before), isoOf(value()));
    for (const [index, text] of drafts) if (!judge(text).problem) drafts.delete(index);
    const detail = heldDetail;
    before = heldDetail = undefined;
    host.render();
    if (detail && isChanged) host.emit("value-change", detail);
  }

  function forgetDrafts(): void {
    drafts.clear();
    before = heldDetail = undefined;
    host.render();
  }

  function getProblem(index = 0): string {
    const draft = drafts.get(index);
    const dates = mode() === "multiple" && !index ? value() : [value()[index]];
    const problems = dates.map((date?: WallDate) => date && problemWith(host, date, startFor(index)));
    return (draft !== undefined && judge(draft).problem) || problems.find(Boolean) || "";
  }

  function inputHandlers(index: number): PartProps {
    return {
      onBeforeInput: undefined,
      onInput: (event: Event) => type(index, (event.target as HTMLInputElement).value),
      onBlur(): void {
        finish();
        host.service.send({ type: "INPUT.BLUR", index });
      },
      onKeyDown(event: KeyboardEvent): void {
        if (event.defaultPrevented || isComposingEvent(event)) return;
        if (event.key === "Enter") {
          finish();
          // It submits the form, as in a native input, unless there is a calendar to close.
          if (host.api.open && !host.api.inline) event.preventDefault();
          host.api.setOpen(false);
        } else if (event.key === "ArrowDown" && !host.api.readOnly) {
          event.preventDefault();
          if (host.api.open) focusedCell(host)?.focus();
          else host.api.setOpen(true);
        }
      },
    };
  }

  function strictly(input: DateInput | undefined): WallDate | undefined {
    const date = toDate(input, notationOf(host));
    if (input && !date) throw new Error(`the date is "${input}"; expected one such as 2026-04-03`);
    return date;
  }

  return {
    api: (api: DatePickerApi): Partial<DatePickerApi> => ({
      typing: !!before,
      valueAsIso: isoOf(value()),
      getProblem,
      setValue(inputs): void {
        send([inputs ?? []].flat().map(strictly));
        forgetDrafts();
      },
      clearValue(options): void {
        api.clearValue(options);
        forgetDrafts();
      },
      setFocusedValue: (input) => api.setFocusedValue(strictly(input ?? "today") as DateValue),
    }),
    part(part: DatePart, props: PartProps): void {
      if (part.name === "input") Object.assign(props, { type: "text" }, inputHandlers(part.item.index ?? 0));
      if (part.name !== "clear-trigger") return;
      props.hidden = host.api.disabled || host.api.readOnly || (!!props.hidden && !drafts.size);
      props.onClick = (): void => host.api.clearValue();
    },
    rendered(): void {
      const texts = host.api.valueAsString;
      for (const { element, item } of host.parts("input")) {
        const index = item.index ?? 0;
        const text = mode() === "multiple" && !index ? texts.join(`${SEPARATOR} `) : texts[index];
        showText(element, drafts.get(index) ?? text ?? "");
      }
    },
    event(name: string, detail: unknown): boolean | undefined {
      if (name !== "value-change") return;
      Object.assign(detail as object, { valueAsIso: isoOf(value()) });
      if (host.service.event.src !== "input") forgetDrafts();
      else if (before) heldDetail = detail;
      return !before;
    },
  };
}
