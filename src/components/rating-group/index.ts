import * as zag from "@zag-js/rating-group";
import { announce } from "../../core/behaviours/announce.js";
import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { NATIVE, nativeNumber, nativeProps } from "../../families/entry/natives.js";
import idle from "./idle.js";
import { LOWEST, machine } from "./machine.js";
import {
  allowsHalf,
  ensureStars,
  fillOf,
  limitsOf,
  type Props,
  type RatingGroup,
  type RatingHost,
  ratingText,
  toRating,
  toValues,
} from "./stars.js";

/** Zag takes a rating from the pointer's last move. A tap has none, and for a click that waited it may be too new. */
function rateByPlace({ service, options }: RatingHost, star: Element, position: number, click: PointerEvent): void {
  const { left, width } = star.getBoundingClientRect();
  const middle = left + width / 2;
  // A click tells only which pixel it was in. The one that holds the middle gives the whole star.
  const isInFirstHalf = options.dir === "rtl" ? click.clientX > middle : click.clientX + 1 <= middle;
  const isHalf = service.prop("allowHalf") && isInFirstHalf;
  if (service.computed("isInteractive"))
    service.send({ type: "CLICK", value: position - (isHalf ? 0.5 : 0), isExact: true });
}

function fitStar(host: RatingHost, part: Part<RatingGroup>, props: PartProps): void {
  const position = host.parts("item").indexOf(part) + 1;
  const onClick = props.onClick as () => void;
  const onPointerMove = props.onPointerMove as (move: PointerEvent) => void;
  props["aria-roledescription"] = undefined;
  // A finger that scrolls would leave its stars lit.
  props.onPointerMove = (move: PointerEvent) => move.pointerType !== "touch" && onPointerMove(move);
  props.onClick = (click: PointerEvent): void => {
    if (click.pointerType === "touch" || (!click.isTrusted && click.pointerType))
      rateByPlace(host, part.element, position, click);
    else onClick();
  };
  if (!host.api.hovering) Object.assign(props, fillOf(host.api.value, position));
}

function stars(host: RatingHost): Hooks<RatingGroup> {
  const current = (): HTMLElement | undefined =>
    host.parts("item")[Math.max(Math.ceil(host.api.value), 1) - 1]?.element;
  return {
    prepare: () => ensureStars(host),
    props(props: Partial<Props>): void {
      props.count = host.parts("item").length;
      props.allowHalf = allowsHalf(host);
      Object.assign(props, { [LOWEST]: Math.max(nativeNumber(host, "min") ?? 0, 0) });
      props.translations = { ratingValueText: (value: number) => ratingText(host, value), ...props.translations };
    },
    started(): void {
      if (host.options.autoFocus) current()?.focus();
    },
    part(part: Part<RatingGroup>, props: PartProps): void {
      const { name, element: own } = part;
      if (name === "control" && host.options.invalid)
        Object.assign(props, { "aria-invalid": true, "data-invalid": "" });
      if (name === "item") fitStar(host, part, props);
      if (name !== NATIVE) return;
      props.onFocus = (): void => current()?.focus();
      Object.assign(props, limitsOf(host, own));
    },
  };
}

/** Half a star moves no focus and checks no other button, so nothing tells a screen reader of it. */
function speaksHalves(host: RatingHost): Hooks<RatingGroup> {
  let before: number | undefined;
  return {
    rendered(): void {
      const { value } = host.api;
      const isSameStar = before !== undefined && value !== before && Math.ceil(value) === Math.ceil(before);
      const star = isSameStar ? host.parts("item")[Math.ceil(value) - 1]?.element : undefined;
      if (star?.matches(":focus")) announce(star, ratingText(host, value), host);
      before = value;
    },
  };
}

/** @option name @default the native control's */
export default component<RatingGroup>({
  ...idle,
  machine,
  connect: zag.connect,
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
      toValues,
      toState: toRating,
    }),
    standIn({ part: NATIVE, visible: "control" }),
    stars,
    speaksHalves,
  ],
});
