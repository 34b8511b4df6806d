/** The inputs for channels. Text that is refused stays in its input, and holds the form until it is mended. */
import type * as zag from "@zag-js/color-picker";
import { isComposingEvent } from "@zag-js/dom-query";
import { noteStandIn } from "../../core/behaviours/field/implicit-submit.js";
import { showText } from "../../core/behaviours/field/shown-text.js";
import { errorIdOf } from "../../core/behaviours/field/stand-in.js";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { element, generated } from "../../core/runtime/generate.js";
import { isTyped } from "../../families/entry/filled.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { isWholeColor, problemOf, readDraft } from "./drafts.js";
import { FORMATS } from "./spellings.js";
import { type Draft, stateOf } from "./state.js";
import type { ColorHost, ColorPart, ColorPicker } from "./types.js";

function commit(host: ColorHost, draft: Draft): void {
  const { color, problem } = readDraft(host, draft);
  const state = Object.assign(stateOf(host), { draft: problem ? draft : undefined, isTyping: false });
  if (!problem) state.isBlank = !color && !host.prop("value");
  host.render();
  if (problem) host.emit("value-invalid", { value: draft.text, channel: draft.channel });
  if (!color) return;
  host.service.context.set("value", color);
  host.emit("value-change-end", { value: color, valueAsString: color.toString(host.api.format) });
}

/** Takes text that a script or a form filler wrote. It is left as written, since the writer may go on from it. */
export function takeFilled(host: ColorHost, text: string, { item: { channel } }: ColorPart): void {
  commit(host, { channel, text });
  if (!host.prop("value")) stateOf(host).draft = { channel, text };
}

export function channelInputs(host: ColorHost): Hooks<ColorPicker> {
  const state = stateOf(host);

  function endTyping(): void {
    if (state.isTyping && state.draft) commit(host, state.draft);
    state.isTyping = false;
  }

  function fitInput({ element: input, item: { channel } }: ColorPart, props: PartProps): void {
    const isInPopup = !host.api.inline && !!host.first("content")?.contains(input);
    const isRefused = state.draft?.channel === channel && !state.isTyping && !!problemOf(host);
    noteStandIn(input, host.first(NATIVE) as HTMLInputElement);
    if (isRefused) Object.assign(props, { "aria-invalid": true, "aria-describedby": errorIdOf(host) });
    Object.assign(props, {
      placeholder: isWholeColor(channel) ? nativeAttribute(host, "placeholder") : undefined,
      // It belongs to no form, or the browser would hold the form for a hue of 210.53, which the field itself writes.
      form: isWholeColor(channel) ? undefined : "",
      onBeforeInput: undefined,
      onInput(event: InputEvent): void {
        if (!isTyped(event)) return;
        Object.assign(state, { draft: { channel, text: (input as HTMLInputElement).value }, isTyping: true });
        host.render();
      },
      onBlur(): void {
        endTyping();
        host.service.send({ type: "CHANNEL_INPUT.BLUR", channel });
      },
      onKeyDown(event: KeyboardEvent): void {
        if (event.key !== "Enter" || isComposingEvent(event)) return;
        if (isInPopup) event.preventDefault();
        endTyping();
      },
    });
  }

  /** A refused submit leads to the text that holds it up, if that is in sight. */
  function focusField(): void {
    const refused = host.parts("channel-input").find(({ item }: ColorPart) => item.channel === state.draft?.channel);
    refused?.element.focus();
    if (!refused?.element.matches(":focus")) (host.first("trigger") ?? host.first("area-thumb"))?.focus();
  }

  function shownText(channel: string): string {
    if (state.draft?.channel === channel) return state.draft.text;
    return state.isBlank && isWholeColor(channel) ? "" : host.api.getChannelValue(channel as zag.ColorChannel);
  }

  return {
    prepare(): void {
      for (const select of host.find("format-select")) {
        if (!select.firstElementChild) select.append(...FORMATS.map((name) => generated(element("option", {}, name))));
      }
    },
    part(part: ColorPart, props: PartProps): void {
      if (part.name === "channel-input") fitInput(part, props);
      if (part.name === NATIVE) props.onFocus = focusField;
    },
    rendered(): void {
      for (const { element: input, item } of host.parts("channel-input")) showText(input, shownText(item.channel));
      for (const { element: select } of host.parts("format-select")) showText(select, host.api.format);
    },
  };
}
