import * as zag from "@zag-js/timer";
import { announce } from "../../core/behaviours/announce.js";
import { notNegative, positive } from "../../core/behaviours/numbers.js";
import { passesFocus } from "../../core/behaviours/passes-focus.js";
import type { Hooks, Host, OptionDetails, Part, PartDeclaration, PartProps, Types } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { component } from "../../core/runtime/component.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { isFenced } from "../../core/runtime/ownership.js";
import { machine } from "./machine.js";
import { type Span, spanOf, type TimerProps, UNITS } from "./span.js";

type Timer = Types<TimerProps, zag.Api, zag.ItemProps & zag.ActionTriggerProps, zag.Service>;

const TYPES = Object.keys(UNITS) as zag.TimePart[];
const ACTIONS = ["start", "pause", "resume", "reset", "restart"] as const;

const date: OptionDetails<number> = {
  type: "string",
  parse: (text: string) => (/\D/.test(text) && !Number.isNaN(Date.parse(text)) ? Date.parse(text) : undefined),
  expected: "a date such as 2030-01-01T09:00:00Z",
};

/** Stylesheets for Corex draw the digits of an empty item themselves, from `--value`. */
const isDrawn = (item: Element): boolean =>
  ["::before", "::after"].some((pseudo: string) => getComputedStyle(item, pseudo).content.includes("counter"));

/** The labels that the author left empty. */
const labels = new WeakSet<Element>();

function display(host: Host<Timer>): Hooks<Timer> {
  let span: Span | undefined;
  let spanKey: string | undefined;

  const unit = (type: zag.TimePart, amount: number): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(host.options.locale, {
      style: "unit",
      unit: type.slice(0, -1),
      unitDisplay: "long",
    }).formatToParts(amount);

  function spoken(time: zag.Time): string {
    const types = TYPES.slice(0, 4).filter((type) => time[type] || type === "seconds");
    return types
      .map((type) =>
        unit(type, time[type])
          .map(({ value }) => value)
          .join(""),
      )
      .join(" ");
  }

  /** Without items, it shows the units that its span needs. */
  function ensureItems(): void {
    if (host.find("item").length) return;
    const { startMs, targetMs } = spanOf(host.options, Date.now());
    const longest = Math.max(startMs, targetMs ?? (host.options.countdown ? 0 : UNITS.hours));
    const types = TYPES.slice(0, 4).filter((type) => UNITS[type] <= Math.max(longest, UNITS.minutes));
    const place = (made: HTMLElement): void => (host.find("root")[0] ?? host.element).prepend(made);
    const area = host.ensure("area", { tag: "span", place });
    for (const [index, type] of types.entries()) {
      if (index) area?.append(generated(create("span", { "data-part": "separator" }, ":")));
      area?.append(generated(create("span", { "data-part": "item", "data-type": type })));
    }
  }

  // Corex's controls, which may be anywhere in the document.
  host.listen(host.element.ownerDocument, "click", ({ target }: Event) => {
    const id = CSS.escape(host.element.id);
    if (!id || isFenced(target)) return;
    for (const action of ACTIONS)
      if ((target as Element).closest?.(`[data-${action}-timer="${id}"]`)) host.api[action]();
  });

  return {
    prepare(): void {
      ensureItems();
      for (const within of host.find("item")) {
        if (!within.childElementCount && !within.textContent.trim() && !isDrawn(within)) {
          host.ensure("item-value", { tag: "span", within });
        }
      }
    },
    props(props: Partial<TimerProps>): void {
      // A span that depends on the time of day is worked out once, since a new one restarts the timer.
      const key = JSON.stringify(spanOf(props, 0));
      if (key !== spanKey) span = spanOf(props, Date.now());
      spanKey = key;
      const { startMs, targetMs = props.countdown ? 0 : Number.POSITIVE_INFINITY } = span as Span;
      if (props.countdown ? targetMs > startMs : targetMs < startMs) {
        host.report(
          `it counts ${props.countdown ? "down" : "up"} from ${startMs} ms, and can never reach ${targetMs} ms`,
        );
      }
      // Corex's flag for a page that is being rendered to static HTML.
      if ((globalThis as { IS_PRERENDER?: unknown }).IS_PRERENDER) props.autoStart = false;
      Object.assign(props, span, { translations: { areaLabel: spoken, ...props.translations } });
    },
    // A timer is not read as it counts, so its end would pass unnoticed.
    event(name: string): undefined {
      if (name !== "complete" || !host.element.checkVisibility()) return;
      const words = [authored(host.element, "aria-label"), translate(host, "timer.complete")];
      announce(host.element, words.filter(Boolean).join(": "), host);
    },
    part({ name, element, item }: Part<Timer>, props: PartProps): void {
      const { time, formattedTime } = host.api;
      if (name === "item-value") props.children = formattedTime[item.type];
      else if (name === "item-label" && item.type && (!element.textContent || labels.has(element))) {
        labels.add(element);
        props.children = unit(item.type, time[item.type]).find(({ type }) => type === "unit")?.value;
      }
    },
  };
}

function needs(key: "type" | "action", words: readonly string[]): PartDeclaration<Timer>["read"] {
  return (item: Timer["item"], element: HTMLElement, host: Host<Timer>): void => {
    if (!item[key] && !element.hasAttribute(`data-${key}`))
      host.report(`data-${key} is missing; expected one of ${words.join(", ")}`, element);
  };
}

/**
 * @command start Starts the timer.
 * @command pause Pauses the timer.
 * @command resume Goes on after a pause.
 * @command reset Puts the timer back to its starting time.
 * @command restart Puts the timer back to its starting time, and starts it.
 * @command running Whether the timer is counting.
 * @command paused Whether the timer is paused.
 * @command time The time, as a number for each unit.
 * @command formattedTime The time, as a text with leading zeros for each unit.
 * @command progressPercent How much of its span the timer has left in a countdown, or has covered otherwise, from 0
 *   to 1.
 */
export default component<Timer>({
  machine,
  connect: zag.connect,
  options: {
    /** Counts down instead of up. @default `false` */
    countdown: "boolean",
    /** Starts counting as soon as the component starts. @default `false` */
    autoStart: "boolean",
    /** The milliseconds between two ticks. */
    interval: positive,
    /** The milliseconds to count from. @default the sum of `data-days`, `data-hours` and the like, else `0` */
    startMs: notNegative,
    /**
     * The milliseconds at which the timer ends.
     * @default the sum of the `-target` options, else `0` for a countdown and no end otherwise
     */
    targetMs: notNegative,
    /** A date to count from. @default none */
    start: date,
    /** A date to count to. @default none */
    target: date,
    /** Days to add to the time that it counts from. @default `0` */
    days: notNegative,
    /** Hours to add to the time that it counts from. @default `0` */
    hours: notNegative,
    /** Minutes to add to the time that it counts from. @default `0` */
    minutes: notNegative,
    /** Seconds to add to the time that it counts from. @default `0` */
    seconds: notNegative,
    /** Milliseconds to add to the time that it counts from. @default `0` */
    milliseconds: notNegative,
    /** Days to add to the time at which it ends. @default none */
    daysTarget: notNegative,
    /** Hours to add to the time at which it ends. @default none */
    hoursTarget: notNegative,
    /** Minutes to add to the time at which it ends. @default none */
    minutesTarget: notNegative,
    /** Seconds to add to the time at which it ends. @default none */
    secondsTarget: notNegative,
    /** Milliseconds to add to the time at which it ends. @default none */
    millisecondsTarget: notNegative,
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The timer has ticked. `value` is its time in milliseconds. */
    onTick: "event",
    /** The timer has reached its end. */
    onComplete: "event",
  },
  parts: {
    root: { anonymous: true },
    area: { anonymous: true },
    item: {
      options: {
        /** The unit of time that the item shows. An item must have one. @default none */
        type: TYPES,
      },
      read: needs("type", TYPES),
    },
    "item-value": {
      of: ["item"],
      options: {
        /** The unit of time whose number it shows. @default that of the item around it */
        type: TYPES,
      },
    },
    "item-label": {
      of: ["item"],
      options: {
        /** The unit of time whose name it shows. @default that of the item around it */
        type: TYPES,
      },
    },
    separator: {},
    control: {},
    "action-trigger": {
      options: {
        /** What the button does. A trigger must have one. @default none */
        action: ACTIONS,
      },
      read: needs("action", ACTIONS),
      props: (api: zag.Api, { item }: Part<Timer>) => (item.action ? api.getActionTriggerProps(item) : {}),
    },
  },
  use: [display, passesFocus("action-trigger")],
});
