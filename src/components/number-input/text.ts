/** Shows the number in the locale's format. */
import type * as zag from "@zag-js/number-input";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { numberFormat } from "../../core/text/intl.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE, nativeAttribute, nativeNumber } from "../../families/entry/natives.js";
import { showText } from "../../families/entry/visible.js";
import { editingFormat, readPlain } from "./numbers.js";
import type { Api, NumberHost, NumberInput } from "./types.js";

export function textOf(number: number, { service }: NumberHost): string {
  return Number.isFinite(number) ? service.computed("formatter").format(number) : "";
}

/** Why the text cannot be sent, or an empty string. */
export function problemOf(host: NumberHost): string {
  const { prop, context } = host.service;
  const number = host.api.valueAsNumber;
  const say = (key: string, shown: number): string =>
    translate(host, `number-input.${key}`, { number: textOf(shown, host) });
  if (Number.isNaN(number)) return context.get("value").trim() && say("unreadable", 1234.5);
  if (number < prop("min")) return say("too-low", prop("min"));
  return number > prop("max") ? say("too-high", prop("max")) : "";
}

export const isTyping = ({ service }: NumberHost): boolean =>
  service.state.matches("before:spin", "spinning", "scrubbing") || service.event.type === "INPUT.CHANGE";

export function text(host: NumberHost): Hooks<NumberInput> {
  let displayOptions: Intl.NumberFormatOptions | undefined;
  /** The number, while the format under its text changes. */
  let carried: number | undefined;

  function usableFormat(locale: string, options?: Intl.NumberFormatOptions): Intl.NumberFormatOptions | undefined {
    try {
      return numberFormat(locale, options) && options;
    } catch (error) {
      host.report(`its number format is not valid (${(error as Error).message})`);
    }
  }

  function shownText(): string {
    const { valueAsNumber, focused } = host.api;
    const hasNotation =
      (displayOptions?.notation ?? "standard") !== "standard" && !focused && !Number.isNaN(valueAsNumber);
    return hasNotation
      ? numberFormat(localeOf(host), displayOptions).format(valueAsNumber)
      : host.service.context.get("value");
  }

  function fitInput(props: PartProps): void {
    const isBound = (key: "min" | "max"): boolean => Math.abs(host.service.prop(key)) < Number.MAX_SAFE_INTEGER;
    const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
    if (!isBound("min")) props["aria-valuemin"] = undefined;
    if (!isBound("max")) props["aria-valuemax"] = undefined;
    props["aria-roledescription"] = undefined;
    props["aria-valuetext"] ??= host.api.value || undefined;
    props.placeholder = nativeAttribute(host, "placeholder");
    const onBlur = props.onBlur as () => void;
    // A refused submit passes the focus through the native input, which must not clamp the number unasked.
    props.onBlur = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget !== host.first(NATIVE)) onBlur();
    };
    // Without a bound to go to, Home and End move the caret.
    props.onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === "Home" ? isBound("min") : event.key !== "End" || isBound("max")) onKeyDown(event);
    };
  }

  return {
    props(props: Partial<zag.Props>): void {
      const locale = localeOf(host);
      displayOptions = usableFormat(locale, props.formatOptions);
      const formatOptions = editingFormat(displayOptions);
      const format = numberFormat(locale, formatOptions);
      if (host.running && format !== host.service.computed("formatter")) carried = host.api.valueAsNumber;
      for (const key of ["value", "defaultValue"] as const) {
        const number = readPlain(props[key]);
        props[key] &&= Number.isNaN(number) ? "" : format.format(number);
      }
      for (const key of ["min", "max", "step"] as const) props[key] ??= nativeNumber(host, key);
      const [incrementLabel, decrementLabel] = ["more", "less"].map((key) => translate(host, `number-input.${key}`));
      Object.assign(props, {
        locale,
        formatOptions,
        translations: { incrementLabel, decrementLabel, ...props.translations },
      });
    },
    refreshed(): void {
      if (Number.isFinite(carried)) host.service.context.set("value", textOf(carried as number, host));
      carried = undefined;
    },
    api: (api: Api) => ({
      setValue: (value) => (Number.isNaN(readPlain(value)) ? api.clearValue() : api.setValue(readPlain(value))),
    }),
    part({ name, element }: Part<NumberInput>, props: PartProps): void {
      if (name === "input") fitInput(props);
      if (name === "value-text") props.children = shownText();
      if (name !== NATIVE || (element as HTMLInputElement).type !== "number") return;
      // The native input judges the number too, and must do so by the same rules.
      const { min, max, step } = host.options;
      Object.assign(props, {
        min,
        max,
        step: step ?? (displayOptions && !nativeAttribute(host, "step") ? "any" : undefined),
      });
    },
    rendered(): void {
      for (const { element } of host.parts("input")) showText(element, shownText());
    },
  };
}
