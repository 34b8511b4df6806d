import * as zag from "@zag-js/rating-group";
import { inputs } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import { requirePrintedNumber } from "../core/behaviours/field/printed-number.js";
import { VALUE_INPUT } from "../core/behaviours/field/serving.js";
import { standIn } from "../core/behaviours/field/stand-in.js";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { translate } from "../core/messages/translate.js";
import { component } from "../core/runtime/component.js";
import { element, generated, isGenerated } from "../core/runtime/generate.js";
import { authored } from "../core/runtime/ledger.js";
import { amend, type ParamsOf } from "../core/runtime/machine.js";
import { numberFormat } from "../core/text/intl.js";
import { baseRules } from "../families/entry/base-rules.js";
import { adoptLabel, ensureCount } from "../families/entry/generate.js";
import { icon } from "../families/entry/icons.js";
import { localeOf } from "../families/entry/locale.js";
import { afterNatives, ensureNatives, NATIVE, nativeNumber, nativeProps } from "../families/entry/natives.js";
import { fieldOptions } from "../families/entry/options.js";
import { labelIdsOf, nameWithinField } from "../families/entry/visible.js";

type Props = zag.Props & { invalid?: boolean };
type RatingGroup = Types<Props, zag.Api, object, zag.Service>;
type RatingHost = Host<RatingGroup>;

const STAR = "M12 3l2.7 5.8 6.3.8-4.6 4.3 1.2 6.3-5.6-3.1-5.6 3.1 1.2-6.3L3 9.6l6.3-.8z";
/** The second star lies on the first, and shows as much of itself as the rating fills. */
const BASE_RULES =
  "&[data-part=item][data-partwise-made]{display:inline-grid;>svg{grid-area:1/1}" +
  ">svg+svg{fill:currentcolor;visibility:hidden}&[data-highlighted]>svg+svg{visibility:inherit}" +
  "&[data-half]>svg+svg{clip-path:inset(0 50% 0 0)}&[data-half]:dir(rtl)>svg+svg{clip-path:inset(0 0 0 50%)}}";
const MOST_ITEMS = 100;
/** Zag's value for no rating. */
const NONE = -1;

const amended = amend(zag.machine, {
  trackFormControlState: null,
  dispatchChangeEvent: null,
  // Zag prefers the star under the pointer even to a value that a script or a reset gives.
  setValue({ context, event }: ParamsOf<zag.Machine>): void {
    const hovered = context.get("hoveredValue");
    context.set("value", event.type === "CLICK" && hovered !== NONE ? hovered : event.value);
  },
});

/** Zag is deaf to keys for as long as the pointer is over the stars, as it is after a click. */
const { focus, hover } = amended.states;
const keys = ["SPACE", "ARROW_LEFT", "ARROW_RIGHT", "HOME", "END"] as const;
const onKeys = Object.fromEntries(keys.map((key) => [key, focus.on?.[key]]));
const machine = { ...amended, states: { ...amended.states, hover: { ...hover, on: { ...hover.on, ...onKeys } } } };

/** Zag fills every star that an average touches, so 4.1 would look like 5. It is drawn to the nearest half. */
function fitStar({ api }: RatingHost, position: number, props: PartProps): void {
  props["aria-roledescription"] = undefined;
  if (api.hovering) return;
  const fill = Math.round(api.value * 2) / 2 - (position - 1);
  Object.assign(props, { "data-highlighted": fill > 0, "data-half": fill === 0.5 });
}

function stars(host: RatingHost): Hooks<RatingGroup> {
  const current = (): HTMLElement | undefined =>
    host.parts("item")[Math.max(Math.ceil(host.api.value), 1) - 1]?.element;
  return {
    prepare(): void {
      const [native] = ensureNatives(host, `${VALUE_INPUT}:not([type=hidden i])`);
      adoptLabel(host);
      const control = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
      const written = host.find("item").filter((item: HTMLElement) => !isGenerated(item)).length;
      const count = written || (host.options.count ?? (Number(authored(native as HTMLElement, "max")) || 5));
      if (!host.running) requirePrintedNumber(native as HTMLElement, NONE, Math.min(count, MOST_ITEMS));
      if (written) return;
      ensureCount(host, "item", Math.min(count, MOST_ITEMS), () => {
        control.append(generated(element("span", { "data-part": "item" }, icon(STAR), icon(STAR))));
      });
    },
    props(props: Partial<Props>): void {
      const { length: count } = host.parts("item");
      const say = (value: number): string =>
        translate(host, "rating-group.value", { value: numberFormat(localeOf(host)).format(value), count });
      props.count = count;
      props.allowHalf ??= nativeNumber(host, "step") === 0.5;
      props.translations = { ratingValueText: say, ...props.translations };
    },
    started(): void {
      if (host.options.autoFocus) current()?.focus();
    },
    part(part: Part<RatingGroup>, props: PartProps): void {
      const { name, element: own } = part;
      if (name === "control" && host.options.invalid)
        Object.assign(props, { "aria-invalid": true, "data-invalid": "" });
      if (name === "item") fitStar(host, host.parts("item").indexOf(part) + 1, props);
      if (name !== NATIVE) return;
      props.onFocus = (): void => current()?.focus();
      // The native input judges the rating too.
      if (!own.matches("[type=number i],[type=range i]")) return;
      Object.assign(props, { max: host.api.count, step: host.service.prop("allowHalf") ? 0.5 : undefined });
    },
  };
}

/** A label that points at the native input gives its name to the star that takes the focus, too. */
function labelledStars(host: RatingHost): Hooks<RatingGroup> {
  return {
    part({ name }: Part<RatingGroup>, props: PartProps): void {
      const labels = name === "item" && props.tabIndex === 0 && labelIdsOf(host.first(NATIVE));
      if (!labels) return;
      props["aria-labelledby"] = labels;
      nameWithinField(props, props["aria-label"] as string);
    },
  };
}

export default component<RatingGroup>({
  machine,
  connect: zag.connect,
  options: {
    value: "number",
    defaultValue: "number",
    ...fieldOptions,
    count: "number",
    allowHalf: "boolean",
    autoFocus: "boolean",
    translations: "script",
    onValueChange: "event",
    onHoverChange: "event",
  },
  parts: {
    root: { anonymous: true },
    label: {},
    control: {},
    item: { props: (api, part, host) => api.getItemProps({ index: host.parts("item").indexOf(part) + 1 }) },
    "hidden-input": { props: nativeProps, anonymous: true },
    error: {},
  },
  use: [
    field<RatingGroup, number>({
      part: NATIVE,
      serves: "a number input",
      io: inputs,
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: number) => api.setValue(value),
      toValues: (value: number) => (value < 0 ? [] : [`${value}`]),
      toState: ([value]: string[]) => (Number(value) >= 0 ? Number(value) : NONE),
    }),
    standIn({ part: NATIVE, visible: "control" }),
    stars,
    labelledStars,
    baseRules(BASE_RULES),
  ],
  observe: ["max", "step"],
});
