/** The dial: generating its parts, and what its texts and its input hold. */
import type * as zag from "@zag-js/angle-slider";
import { requirePrintedNumber } from "../../core/behaviours/field/printed-number.js";
import { VALUE_INPUT } from "../../core/behaviours/field/serving.js";
import type { Host, PartDeclaration, PartProps, Types } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { angle } from "./angles.js";

export interface AngleSliderProps extends zag.Props {
  form?: string;
  markers?: number[];
  numberingSystem?: string;
}

/** With Corex's names for the getters. */
export interface AngleSliderApi extends zag.Api {
  valueDegree: string;
  getValue(): number;
  getValueDegree(): string;
}

export type AngleSlider = Types<AngleSliderProps, AngleSliderApi, { value: number }, zag.Service>;

/** A generated dial can be seen without the theme. */
const RULES =
  "[data-scope=angle-slider][data-partwise-made]{&[data-part=control]{display:inline-block;position:relative;" +
  "width:4em;height:4em;border:1px solid;border-radius:50%}" +
  "&[data-part=thumb]{position:absolute;inset:0 calc(50% - 1px);background:linear-gradient(currentcolor 50%,#0000 0)}}";

export const parts: Record<string, PartDeclaration<AngleSlider>> = {
  root: { anonymous: true },
  label: {},
  control: { anonymous: true },
  thumb: { anonymous: true },
  "marker-group": {},
  marker: {
    options: {
      /** The angle at which the marker stands. @default `0` */
      value: angle,
    },
  },
  "value-text": { anonymous: true },
  value: {},
  "hidden-input": {},
  error: {},
};

function ensureMarkers(host: Host<AngleSlider>, within: HTMLElement | undefined): void {
  const wanted = host.options.markers ?? [];
  const made = host.find("marker").filter(isGenerated);
  if (made.map((marker: HTMLElement) => authored(marker, "data-value")).join() === wanted.join()) return;
  for (const marker of made) marker.remove();
  const markers = wanted.map((value) => generated(element("span", { "data-part": "marker", "data-value": value })));
  host.ensure("marker-group", { tag: "span", within })?.append(...markers);
}

export function ensureDial(host: Host<AngleSlider>): void {
  host.ensure("label", { adopt: "label" });
  const input = host.ensure("hidden-input", { adopt: VALUE_INPUT, tag: "input" }) as HTMLElement;
  if (!host.running) requirePrintedNumber(input, 0, 360);
  const control = host.ensure("control", { tag: "span" });
  host.ensure("thumb", { tag: "span", within: control });
  if (control && isGenerated(control)) host.ensure("value-text", { tag: "span" });
  ensureMarkers(host, control);
  adoptRules(host.element, RULES);
}

export function angleText(host: Host<AngleSlider>, value: number, unitDisplay?: "narrow" | "long"): string {
  const { locale, numberingSystem } = host.options;
  const unit = unitDisplay && ({ style: "unit", unit: "degree", unitDisplay } as const);
  return value.toLocaleString(locale, { ...unit, numberingSystem, maximumFractionDigits: 6 });
}

export function inputProps(host: Host<AngleSlider>, input: HTMLElement, disabled: boolean): PartProps {
  const props: PartProps = { disabled, form: host.options.form };
  const type = authored(input, "type");
  // A hidden input has no value to reset to, and a range must hold whatever the dial shows.
  props.type = type && type !== "hidden" ? type : "text";
  for (const [name, fallback] of props.type === "text" ? [] : Object.entries({ min: 0, max: 360, step: "any" })) {
    props[name] = authored(input, name) ?? fallback;
  }
  if (host.options.step && props.type !== "text") props.step = "any";
  return props;
}

/** Corex's manual spells the prefix of these commands with a space. */
export function hearCorexCommands(host: Host<AngleSlider>): void {
  for (const name of ["set-value", "value", "value-degree", "get-value", "get-value-degree"]) {
    host.listen(host.element, `angle slider:${name}`, (event: Event) => {
      host.element.dispatchEvent(new CustomEvent(`angle-slider:${name}`, { detail: (event as CustomEvent).detail }));
    });
  }
}
