import * as zag from "@zag-js/progress";
import { svgElement } from "../core/behaviours/svg.js";
import type { Hooks, Host, Option, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { generated, isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { parseNumber } from "../core/runtime/options.js";

interface Props extends zag.Props {
  circular?: boolean;
  label?: string;
}

type Progress = Types<Props, zag.Api, zag.ViewProps>;

/** As a token, an attribute that goes away sets `null`, which is indeterminate. */
const VALUE: Option<number | null> = {
  type: "string",
  parse: (text: string) => (text === "indeterminate" ? null : parseNumber(text)),
  expected: "a number, or indeterminate",
};

const clamp = (value: number | null, min: number, max: number): number | null =>
  value === null || Number.isNaN(Number(value)) ? null : Math.max(min, Math.min(value, max));

/** A native `<progress>` stays the bar, so it shows with no script and no theme. */
function bar(host: Host<Progress>): Hooks<Progress> {
  const native = (): HTMLElement | undefined => host.first("native");
  const numberIn = (text: string | null | undefined): number | null => parseNumber(text?.trim() ?? "") ?? null;
  let written: string | null | undefined;

  return {
    prepare(): void {
      host.ensure("label", { adopt: "label" });
      const isDrawn = host.find("track").length || host.find("circle").length;
      if (!isDrawn && host.options.circular) {
        const rings = [
          svgElement("circle", { "data-part": "circle-track" }),
          svgElement("circle", { "data-part": "circle-range" }),
        ];
        (host.find("root")[0] ?? host.element).prepend(
          generated(svgElement("svg", { "data-part": "circle" }, ...rings)),
        );
      }
      host.ensure("native", { adopt: "progress", tag: isDrawn || host.options.circular ? undefined : "progress" });
    },
    props(props: Partial<Props>): void {
      const element = native();
      const printed = element && !isGenerated(element) ? element : undefined;
      props.min ??= 0;
      props.max ??= printed ? (numberIn(authored(printed, "max")) ?? 1) : 100;
      if (props.max <= props.min) {
        host.report(`the maximum is ${props.max}; expected more than the minimum, ${props.min}`);
        props.max = props.min + 100;
      }
      props.defaultValue = clamp(
        props.defaultValue ?? numberIn(printed && authored(printed, "value")),
        props.min,
        props.max,
      );
      if (props.value !== undefined) props.value = props.defaultValue;
      const format = props.formatOptions;
      try {
        new Intl.NumberFormat(props.locale, format);
      } catch (error) {
        host.report(`data-format-options cannot be used (${error})`);
        props.formatOptions = undefined;
      }
      props.translations = {
        value({ value, percent, formatter }: zag.ValueTranslationDetails): string {
          if (value === null) return translate(host, "progress.loading");
          return formatter.format(formatter.resolvedOptions().style === "percent" ? percent / 100 : value);
        },
        ...props.translations,
      };
    },
    refreshed(): void {
      // A script has assigned to the native element.
      const element = native();
      const text = element?.getAttribute("value");
      if (element && !isGenerated(element) && text !== written) host.api.setValue(numberIn(text));
    },
    part({ name, element }: Part<Progress>, props: PartProps): void {
      const { api } = host;
      const label = host.first("label");
      if (name === "native") {
        // `false` takes the author's attribute away.
        Object.assign(props, { value: api.value === null ? false : api.value - api.min, max: api.max - api.min });
      } else if (name === "value-text") props.children = api.indeterminate ? "" : api.valueAsString;
      if (name !== "native" && props.role !== "progressbar") return;
      const isLabelled = (element as HTMLProgressElement).labels?.length;
      props["aria-valuetext"] = api.valueAsString;
      props["aria-labelledby"] = label && !isLabelled ? api.getLabelProps().id : undefined;
      props["aria-label"] = label || isLabelled ? undefined : (host.options.label ?? translate(host, "progress.label"));
    },
    rendered(): void {
      written = native()?.getAttribute("value");
    },
  };
}

/**
 * @command setValue Sets the value. `null` makes it indeterminate.
 * @command setToMax Sets the value to the maximum.
 * @command setToMin Sets the value to the minimum.
 * @command value The value, or `null` while it is indeterminate.
 * @command valueAsString The value as it is shown and spoken.
 * @command min The value at which nothing is done.
 * @command max The value at which all is done.
 * @command percent How far the task has come, from 0 to 100.
 * @command percentAsString How far the task has come, as formatted text.
 * @command indeterminate Whether it is unknown how far the task has come.
 */
export default component<Progress>({
  machine: amend(zag.machine, {
    validateContext: null,
    setValue: ({ context, event, prop }) => context.set("value", clamp(event.value, prop("min"), prop("max"))),
  }),
  connect: zag.connect,
  options: {
    /** How far the task has come. This applies at the start, and whenever you change it. @default none */
    value: VALUE,
    /** How far the task has come at the start. @default the native element's, else indeterminate */
    defaultValue: VALUE,
    /** The value at which nothing is done. */
    min: "number",
    /** The value at which all is done. @default that of a native `<progress>`, else `100` */
    max: "number",
    /** The direction in which the bar fills. */
    orientation: ["horizontal", "vertical"],
    /** Options of `Intl.NumberFormat` for the value's text. @default a percentage */
    formatOptions: "json",
    /** Generates a ring instead of a bar. @default `false` */
    circular: "boolean",
    /** Names the bar where no label does. @default a message in the page's language */
    label: "text",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The value has changed. */
    onValueChange: "event",
  },
  parts: {
    root: {},
    label: {},
    "value-text": {},
    native: {},
    track: {},
    range: {},
    circle: {},
    "circle-track": {},
    "circle-range": {},
    view: {
      options: {
        /** The state in which this part shows. @default none */
        state: ["indeterminate", "loading", "complete"],
      },
    },
  },
  use: [bar],
  observe: ["value", "max"],
});
