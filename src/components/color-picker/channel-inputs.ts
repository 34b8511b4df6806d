/** The inputs for channels. Text that is no colour changes nothing: it gives way to the value, and a message says so. */
import type * as zag from "@zag-js/color-picker";
import { isComposingEvent } from "@zag-js/dom-query";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element, generated } from "../../core/runtime/generate.js";
import { showText } from "../../families/entry/visible.js";
import { FORMATS } from "./parts.js";
import type { ColorHost, ColorPart, ColorPicker } from "./types.js";

export function channelInputs(host: ColorHost): Hooks<ColorPicker> {
  let typedIn: HTMLElement | undefined;
  let wasRefused = false;

  function commit(type: string, { element: input, item: { channel } }: ColorPart): void {
    const { value: text, valueAsNumber, type: inputType } = input as HTMLInputElement;
    const isTextField = inputType !== "number";
    const value = isTextField ? text : valueAsNumber;
    host.service.send({ type, channel, isTextField, value: typedIn === input ? value : undefined });
    typedIn = undefined;
    host.render();
  }

  return {
    prepare(): void {
      if (wasRefused) host.ensure("error", { tag: "span" });
      for (const select of host.find("format-select")) {
        if (!select.firstElementChild) select.append(...FORMATS.map((name) => generated(element("option", {}, name))));
      }
    },
    part(part: ColorPart, props: PartProps): void {
      if (part.name === "error" && wasRefused) {
        Object.assign(props, { hidden: false, children: translate(host, "color-picker.unreadable") });
      }
      if (part.name !== "channel-input") return;
      props.onInput = (): void => {
        typedIn = part.element;
      };
      props.onBlur = (): void => commit("CHANNEL_INPUT.BLUR", part);
      props.onKeyDown = (event: KeyboardEvent): void => {
        if (event.key !== "Enter" || isComposingEvent(event)) return;
        event.preventDefault();
        commit("CHANNEL_INPUT.CHANGE", part);
      };
    },
    rendered(): void {
      for (const { element: input, item } of host.parts("channel-input")) {
        if (input !== typedIn) showText(input, host.api.getChannelValue(item.channel as zag.ColorChannel));
      }
      for (const { element: select } of host.parts("format-select")) showText(select, host.api.format);
    },
    event(name: string): undefined {
      if (name !== "value-invalid" && !(wasRefused && name.startsWith("value-change"))) return;
      wasRefused = name === "value-invalid";
      host.refresh();
    },
  };
}
