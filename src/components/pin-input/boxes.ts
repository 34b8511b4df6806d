/** Fits the boxes to the machine, and names them. */
import type * as zag from "@zag-js/pin-input";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { charactersOf } from "../../core/text/codes.js";
import { adoptLabel } from "../../families/entry/generate.js";
import { addNative, nativeAttribute } from "../../families/entry/natives.js";
import { claimSoleNative } from "../../families/entry/sole-native.js";
import { nameWithinField } from "../../families/entry/visible.js";
import { CODE_INPUT, countOf, ensureBoxes, keepLeftToRight } from "./control.js";
import { BOX_AT } from "./machine.js";
import { fitted, shapeOf } from "./shape.js";
import type { PinHost, PinInput } from "./types.js";

/** At the start: throws if the server's code is longer than the boxes, which leaves the control native. */
function requireRoom(host: PinHost): void {
  const shape = shapeOf(host);
  const { length } = charactersOf(nativeAttribute(host, "value") ?? "", shape);
  if (length > shape.length) throw new Error(`the input's value has ${length} characters; expected ${shape.length}`);
}

export function boxes(host: PinHost): Hooks<PinInput> {
  function fitBox(index: number, props: PartProps): void {
    const { prop, context } = host.service;
    const { count, value } = host.api;
    if (!props["aria-label"] && host.first("label")) props["aria-labelledby"] ??= host.api.getLabelProps().id;
    nameWithinField(props, prop("translations")?.inputLabel?.(index, count) ?? "");
    if (prop("type") !== "numeric") props.inputMode = "text";
    // Tab leads to the first empty box, which may lie between filled ones.
    if (context.get("focusedIndex") < 0 && value.includes("")) props.tabIndex = index === value.indexOf("") ? 0 : -1;
  }

  return {
    prepare(): void {
      const own = host.find("input");
      const native = claimSoleNative(host, CODE_INPUT, "a text input") ?? addNative(host, "input");
      adoptLabel(host);
      keepLeftToRight(host);
      if (own[0] && !isGenerated(own[0])) return;
      ensureBoxes(host, countOf(host, native));
    },
    props(props: Partial<zag.Props>): void {
      if (!host.running && !(host.options.value ?? host.options.defaultValue)) requireRoom(host);
      props.count = host.parts("input").length;
      Object.assign(props, { [BOX_AT]: (index: number) => host.parts("input")[index]?.element });
      props.defaultValue &&= fitted(props.defaultValue, props.count);
      props.value &&= fitted(props.value, props.count);
      props.otp ??= nativeAttribute(host, "autocomplete") === "one-time-code";
      props.mask ??= nativeAttribute(host, "type") === "password";
      props.translations = {
        inputLabel: (index: number, count: number) => translate(host, "pin-input.box", { number: index + 1, count }),
        ...props.translations,
      };
    },
    refreshed(): void {
      const { context, prop } = host.service;
      if (context.get("count") === prop("count")) return;
      context.set("count", prop("count") as number);
      host.api.setValue([...host.api.value.join("")]);
    },
    api: (api: zag.Api) => ({ setValue: (value: string[] | string) => api.setValue([...value]) }),
    part(part: Part<PinInput>, props: PartProps): void {
      if (part.name === "input") fitBox(host.parts("input").indexOf(part), props);
    },
  };
}
