import * as zag from "@zag-js/angle-slider";
import { inputs } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import { followsRange } from "../core/behaviours/field/follows-range.js";
import { requirePrintedNumber } from "../core/behaviours/field/printed-number.js";
import { VALUE_INPUT } from "../core/behaviours/field/serving.js";
import { standIn } from "../core/behaviours/field/stand-in.js";
import type { Hooks, Host, OptionDetails, Part, PartProps, Types } from "../core/declaration.js";
import { adoptRules } from "../core/runtime/base-style.js";
import { component } from "../core/runtime/component.js";
import { element, generated, isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend, type ParamsOf } from "../core/runtime/machine.js";
import { parseList, parseNumber } from "../core/runtime/options.js";

interface AngleSliderProps extends zag.Props {
  form?: string;
  /** The angles at which to generate markers. */
  markers?: number[];
  /** The Intl numbering system of the value's text. */
  numberingSystem?: string;
}

type AngleSlider = Types<AngleSliderProps, zag.Api, { value: number }, zag.Service>;
type Params = ParamsOf<zag.Machine>;

/** A generated dial can be seen without the theme. */
const RULES =
  "[data-scope=angle-slider][data-partwise-made]{&[data-part=control]{display:inline-block;position:relative;" +
  "width:4em;height:4em;border:1px solid;border-radius:50%}" +
  "&[data-part=thumb]{position:absolute;inset:0 calc(50% - 1px);background:linear-gradient(currentcolor 50%,#0000 0)}}";

/** Floating-point steps would leave a tail of digits. */
const tidy = (angle: number): number => Number(angle.toFixed(6));

function parseAngle(text: string): number | undefined {
  const angle = parseNumber(text);
  return angle !== undefined && angle >= 0 && angle <= 360 ? angle : undefined;
}

function parseStep(text: string): number | undefined {
  return parseAngle(text) || undefined;
}

function parseAngles(text: string): number[] | undefined {
  const angles = parseList(text)?.map(parseAngle);
  return angles?.includes(undefined) ? undefined : (angles as number[] | undefined);
}

const angle: OptionDetails<number> = { type: "number", parse: parseAngle, expected: "a number from 0 to 360" };

const machine: zag.Machine = amend(zag.machine, {
  syncInputElement: null,
  // Zag rounds up, so that a press just past one step lands on the next, and the last on 360.
  setPointerValue(params: Params): void {
    const step = params.prop("step");
    const set = (_: string, raw: number): void => {
      const nearest = tidy(Math.round(raw / step) * step);
      params.context.set("value", nearest < 360 ? nearest : 0);
    };
    zag.machine.implementations?.actions?.setPointerValue?.({
      ...params,
      prop: (key: never) => (key === "step" ? 1e-6 : params.prop(key)),
      context: { ...params.context, set },
    } as Params);
  },
  setValueToMax: ({ context, prop }: Params) =>
    context.set("value", tidy(Math.floor(359 / prop("step")) * prop("step"))),
  setValue: ({ context, event }: Params) => context.set("value", withinCircle(event.value)),
});

function withinCircle(value: unknown): number {
  return Math.min(Math.max(Number(value) || 0, 0), 360);
}

function dial(host: Host<AngleSlider>): Hooks<AngleSlider> {
  function format(unitDisplay?: "narrow" | "long"): string {
    const { locale, numberingSystem } = host.options;
    const unit = unitDisplay && ({ style: "unit", unit: "degree", unitDisplay } as const);
    return host.api.value.toLocaleString(locale, { ...unit, numberingSystem, maximumFractionDigits: 6 });
  }

  function ensureMarkers(within: HTMLElement | undefined): void {
    const wanted = host.options.markers ?? [];
    const made = host.find("marker").filter(isGenerated);
    if (made.map((marker: HTMLElement) => authored(marker, "data-value")).join() === wanted.join()) return;
    for (const marker of made) marker.remove();
    const markers = wanted.map((value) => generated(element("span", { "data-part": "marker", "data-value": value })));
    host.ensure("marker-group", { tag: "span", within })?.append(...markers);
  }

  function fitInput(input: HTMLElement, props: PartProps): void {
    const type = authored(input, "type");
    // A hidden input has no value to reset to, and a range must hold whatever the dial shows.
    props.type = type && type !== "hidden" ? type : "text";
    for (const [name, fallback] of props.type === "text" ? [] : Object.entries({ min: 0, max: 360, step: "any" })) {
      props[name] = authored(input, name) ?? fallback;
    }
    if (host.options.step && props.type !== "text") props.step = "any";
    Object.assign(props, { disabled: !!host.service.prop("disabled"), form: host.options.form });
  }

  return {
    prepare(): void {
      host.ensure("label", { adopt: "label" });
      const input = host.ensure("hidden-input", { adopt: VALUE_INPUT, tag: "input" }) as HTMLElement;
      if (!host.running) requirePrintedNumber(input, 0, 360);
      const control = host.ensure("control", { tag: "span" });
      host.ensure("thumb", { tag: "span", within: control });
      if (control && isGenerated(control)) host.ensure("value-text", { tag: "span" });
      ensureMarkers(control);
      adoptRules(host.element, RULES);
    },
    props(props: Partial<AngleSliderProps>): void {
      const input = host.first("hidden-input");
      props.step ??= parseStep((input && authored(input, "step")) ?? "");
    },
    part({ name, element }: Part<AngleSlider>, props: PartProps): void {
      if (name === "marker" || name === "value-text") props["data-invalid"] = !!host.options.invalid;
      if (name === "hidden-input") fitInput(element, props);
      else if (name === "value") props.children = format();
      else if (name === "value-text" && !element.childElementCount) props.children = format("narrow");
      else if (name === "thumb") {
        Object.assign(props, {
          "aria-valuetext": format("long"),
          "aria-disabled": host.service.prop("disabled") || undefined,
          "aria-readonly": host.service.prop("readOnly") || undefined,
        });
      }
    },
  };
}

/** Corex's names for the getters, and its manual's spelling of the prefix. */
function corexCommands(host: Host<AngleSlider>): Hooks<AngleSlider> {
  for (const name of ["set-value", "value", "value-degree", "get-value", "get-value-degree"]) {
    host.listen(host.element, `angle slider:${name}`, (event: Event) => {
      host.element.dispatchEvent(new CustomEvent(`angle-slider:${name}`, { detail: (event as CustomEvent).detail }));
    });
  }
  return {
    api: ({ value, valueAsDegree }: zag.Api) =>
      ({ valueDegree: valueAsDegree, getValue: () => value, getValueDegree: () => valueAsDegree }) as Partial<zag.Api>,
  };
}

export default component<AngleSlider>({
  machine,
  connect: zag.connect,
  options: {
    value: angle,
    defaultValue: angle,
    step: { type: "number", parse: parseStep, expected: "a number above 0, up to 360" },
    markers: { type: "list", parse: parseAngles, expected: "a list of numbers from 0 to 360" },
    numberingSystem: {
      type: "string",
      parse: (text: string) => (/^[a-z]{3,8}$/.test(text) ? text : undefined),
      expected: "a numbering system such as arab",
    },
    name: "string",
    form: "string",
    disabled: "boolean",
    invalid: "boolean",
    readOnly: "boolean",
    "aria-label": "text",
    "aria-labelledby": "string",
    onValueChange: "event",
    onValueChangeEnd: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    control: { anonymous: true },
    thumb: { anonymous: true },
    "marker-group": {},
    marker: { options: { value: angle } },
    "value-text": { anonymous: true },
    value: {},
    "hidden-input": {},
    error: {},
  },
  observe: ["step"],
  use: [
    dial,
    field<AngleSlider, number>({
      part: "hidden-input",
      serves: "a range or number input",
      io: inputs,
      get: (api: zag.Api) => api.value,
      isChanging: (host: Host<AngleSlider>) => host.api.dragging,
      set: (api: zag.Api, value: number) => api.setValue(value),
      toValues: (value: number) => [`${value}`],
      toState: ([value]: string[]) => withinCircle(value),
    }),
    standIn({ part: "hidden-input", visible: "thumb" }),
    followsRange<AngleSlider>("hidden-input", ({ value }: zag.Api) => [value]),
    corexCommands,
  ],
});
