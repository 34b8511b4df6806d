/** What an idle picker and a running one both draw: the box, with the input and the list of times. */
import { shownTexts, showText } from "../../core/behaviours/field/shown-text.js";
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { icon } from "../../families/entry/icons.js";
import { afterNatives, NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { DAY, isInRange, type Limits, MINUTE, SECOND, timeOf, writeTime } from "../../families/time/clock.js";
import { blankTime, textOfTime } from "../../families/time/notation.js";
import type { TimeField } from "../../families/time/reading.js";
import type { TimeHost } from "./types.js";

const CLOCK = "M3 12a9 9 0 1018 0 9 9 0 10-18 0M12 7v5l3 2";
/** The list is the browser's own, which suits each device. It lies unseen over its icon. */
const RULES =
  "[data-scope=time-picker]{&[data-part=indicator]{position:relative;display:inline-grid;place-items:center;" +
  "min-width:24px;min-height:24px;vertical-align:middle}" +
  "&[data-part=indicator]>select{position:absolute;inset:0;width:100%;height:100%;opacity:0}" +
  "&[data-part=input]:dir(rtl){unicode-bidi:plaintext;text-align:right}}";

/** By list, what it was filled from. */
const sources = new WeakMap<Element, string>();

/** An input of the author's gets no list, unless they write a `select` part too. */
export function ensureControl(host: TimeHost): void {
  adoptRules(host.element, RULES);
  if (host.find("input").some((input: HTMLElement) => !isGenerated(input))) return;
  const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
  host.ensure("input", { within, tag: "input" });
  if (host.find("select").some((select: HTMLElement) => !isGenerated(select))) return;
  const indicator = host.ensure("indicator", { within, tag: "span" }) as HTMLElement;
  if (isGenerated(indicator) && !indicator.firstChild) indicator.append(icon(CLOCK));
  host.ensure("select", { within: indicator, tag: "select" });
}

export const placeholderOf = (host: TimeHost, { notation }: TimeField): string =>
  nativeAttribute(host, "placeholder") ?? blankTime(notation);

/** The keyboard reaches the list from the input. A list that belongs to no form is not emptied by a reset. */
export const listProps = (host: TimeHost): PartProps => ({
  tabIndex: -1,
  form: "",
  "aria-label": translate(host, "time-picker.choose"),
});

function timesOnSteps(host: TimeHost, { step = MINUTE, base }: Limits): number[] {
  const wanted = (host.options.listStep ?? 0) * SECOND || (step < 15 * MINUTE ? 30 * MINUTE : step);
  const interval = Math.ceil(wanted / step) * step;
  // Round times are the likeliest choices, where they are on a step.
  const first = base % step ? base % interval : 0;
  return Array.from({ length: Math.ceil((DAY - first) / interval) }, (_, index: number) => first + index * interval);
}

function offeredTimes(host: TimeHost, limits: Limits): number[] {
  const { min, step = 1, base } = limits;
  const suggested = (host.first(NATIVE) as HTMLInputElement).list?.options;
  const times = suggested ? [...suggested].map(({ value }) => timeOf(value)) : [min, ...timesOnSteps(host, limits)];
  return times.filter(
    (time?: number): time is number => time !== undefined && isInRange(time, limits) && !((time - base) % step),
  );
}

/** The chosen time is always in the list, so that it opens there. */
export function fillList(host: TimeHost, field: TimeField, chosen: number | undefined): void {
  const select = host.first("select");
  if (!select) return;
  const { limits, notation } = field;
  const start = (limits.min ?? 0) > (limits.max ?? DAY) ? (limits.min as number) : 0;
  const sinceStart = (time: number): number => (time - start + DAY) % DAY;
  const times = [...new Set([...offeredTimes(host, limits), ...(chosen === undefined ? [] : [chosen])])];
  times.sort((a: number, b: number) => sinceStart(a) - sinceStart(b));
  const source = JSON.stringify([times, notation]);
  const value = chosen === undefined ? "" : writeTime(chosen);
  if (sources.get(select) !== source || !select.firstChild) {
    sources.set(select, source);
    shownTexts.delete(select);
    const options = times.map((time) => element("option", { value: writeTime(time) }, textOfTime(time, notation)));
    select.replaceChildren(...[element("option", { value: "" }, blankTime(notation)), ...options].map(generated));
  }
  // A choice that starts the host is in the list before the host has heard of it.
  if (shownTexts.get(select) !== value) showText(select, value);
}
