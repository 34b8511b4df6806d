/** Gathers the format, the limits and the steps from the host's options and from the native control. */
import { isEqual } from "@zag-js/utils";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { numberFormat } from "../../core/text/intl.js";
import { decimalOf } from "../../core/text/numbers/index.js";
import { localeOf } from "../../families/entry/locale.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { rounded } from "./display.js";
import { entryOf, readingOf } from "./entry.js";
import { inputModeOf, isNumberControl, limitsOf, nativeStep, stepOf } from "./limits.js";
import { ENTRY } from "./machine.js";
import { textFor } from "./posting.js";
import { clamped } from "./steps.js";
import type { Api, NumberHost, NumberInput, NumberInputProps } from "./types.js";

function usableFormat(host: NumberHost): Intl.NumberFormatOptions {
  const { formatOptions = {} } = host.options;
  try {
    return numberFormat(localeOf(host), formatOptions) && formatOptions;
  } catch (error) {
    host.report(`its number format is not valid (${(error as Error).message})`);
    return {};
  }
}

export function settings(host: NumberHost): Hooks<NumberInput> {
  const entry = entryOf(host);
  let isReformatted = false;

  function setValue(number: string | undefined): void {
    host.service.send({ type: "VALUE.SET", value: number });
  }

  return {
    props(props: Partial<NumberInputProps>): void {
      const display = { locale: localeOf(host), options: usableFormat(host) };
      isReformatted = host.running && !isEqual(display, entry.display);
      entry.display = display;
      entry.limits = limitsOf(host);
      entry.hasStep = (host.options.step ?? nativeAttribute(host, "step")) !== undefined;
      props.defaultValue = host.running ? undefined : textFor(props.defaultValue, host);
      if (props.value !== undefined) props.value = textFor(props.value, host);
      const [incrementLabel, decrementLabel] = ["more", "less"].map((key) => translate(host, `number-input.${key}`));
      Object.assign(props, {
        [ENTRY]: entry,
        locale: display.locale,
        formatOptions: display.options,
        step: Number(stepOf(host)) || undefined,
        inputMode: inputModeOf(host),
        clampValueOnBlur: props.clampValueOnBlur ?? false,
        translations: { incrementLabel, decrementLabel, ...props.translations },
      });
    },
    refreshed(): void {
      const { value } = readingOf(host);
      if (isReformatted && value !== undefined) host.service.context.set("value", entry.write(value));
    },
    api: (): Partial<Api> => ({
      setValue(value: number | string | null): void {
        const number = decimalOf(value);
        // The number in the host's attribute is the server's, which is shown as it is.
        if (number === undefined || value === host.options.value) return void setValue(number);
        // A script's arithmetic leaves digits that nobody meant.
        const fitted = rounded(number, entry.display, false);
        setValue(host.options.allowOverflow ? fitted : clamped(fitted, entry.limits));
      },
      setToMin: () => entry.limits.min && setValue(entry.limits.min),
      setToMax: () => entry.limits.max && setValue(entry.limits.max),
    }),
    part({ name }: Part<NumberInput>, props: PartProps): void {
      // The native input judges the number too, and must do so by the same rules.
      if (name !== NATIVE || !isNumberControl(host)) return;
      Object.assign(props, { min: host.options.min, max: host.options.max, step: nativeStep(host) });
    },
  };
}
