/** Generates an item for each tag. An item stands for a place in the list, so only the last one ever comes or goes. */

import { isComposingEvent } from "@zag-js/dom-query";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element, generated } from "../../core/runtime/generate.js";
import { toValues } from "../../core/runtime/options.js";
import { adoptLabel, CROSS, ensureCount, icon } from "../../families/entry/generate.js";
import { addNative, afterNatives, claimAll, NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { showText } from "../../families/entry/visible.js";
import type { TagsHost, TagsInput, TagsInputProps } from "./types.js";

function newItem(host: TagsHost): HTMLElement {
  const template = host.element.querySelector("template")?.content.querySelector("[data-part=item]");
  if (template) return document.importNode(template as HTMLElement, true);
  const text = element("span", { "data-part": "item-text" });
  const remove = element("button", { "data-part": "item-delete-trigger" }, icon(CROSS));
  const preview = element("span", { "data-part": "item-preview" }, text, remove);
  return element("span", { "data-part": "item" }, preview, element("input", { "data-part": "item-input" }));
}

function translationsOf(host: TagsHost): TagsInputProps["translations"] {
  const say = (key: string) => (tag: string | string[]) =>
    translate(host, `tags-input.${key}`, { tag: [tag].flat().join(", ") });
  return {
    clearTriggerLabel: translate(host, "tags-input.clear"),
    noTagsSelected: translate(host, "tags-input.empty"),
    deleteTagTriggerLabel: say("remove"),
    tagAdded: say("added"),
    tagsPasted: say("added"),
    tagUpdated: say("added"),
    tagDeleted: say("removed"),
    tagEdited: say("edit"),
    tagSelected: (tag: string) => tag,
  };
}

export function tags(host: TagsHost): Hooks<TagsInput> {
  function fitInput(props: PartProps): void {
    const { prop, send, context } = host.service;
    const onKeyDown = props.onKeyDown as (event: KeyboardEvent) => void;
    Object.assign(props, { disabled: !!prop("disabled"), readOnly: !!prop("readOnly"), required: prop("required") });
    props.onKeyDown = (event: KeyboardEvent): void => {
      // With nothing to do here, Enter is the form's and Escape a dialog's.
      const isIdle =
        !context.get("highlightedTagId") && (event.key === "Escape" || (event.key === "Enter" && !host.api.inputValue));
      if (!isIdle && !prop("readOnly") && !isComposingEvent(event)) onKeyDown(event);
    };
    // Zag learns of a click outside too late for a submit button.
    props.onBlur = (): void => {
      if (prop("blurBehavior") === "add") send({ type: "INSERT_TAG" });
    };
  }

  return {
    prepare(): void {
      const natives = claimAll(host, "select[multiple],input:not([type=hidden i])", NATIVE);
      if (!natives.length) addNative(host, "select");
      adoptLabel(host);
      const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
      const input = host.ensure("input", { within, tag: "input" }) as HTMLElement;
      const count = host.running ? host.service.context.get("value").length : 0;
      ensureCount(host, "item", count, () => input.before(generated(newItem(host))));
    },
    props(props: Partial<TagsInputProps>): void {
      const { pattern, validate } = props;
      if (pattern) props.validate = (details) => pattern.test(details.inputValue) && (validate?.(details) ?? true);
      props.placeholder ??= nativeAttribute(host, "placeholder");
      // Text that is in sight and not yet a tag would not be posted.
      props.blurBehavior ??= "add";
      props.addOnPaste ??= true;
      props.ids = { item: ({ index }) => `tags-input:${host.id}:tag:${index}`, ...props.ids };
      props.translations = { ...translationsOf(host), ...props.translations };
    },
    api: (api) => ({ setValue: (value: unknown) => api.setValue(toValues(value)) }),
    part({ name }: Part<TagsInput>, props: PartProps): void {
      if (name === "input") fitInput(props);
      if (name === "control") props.tabIndex = undefined;
      if (name === "item-delete-trigger" || name === "clear-trigger") props.hidden ||= !!host.service.prop("readOnly");
    },
    rendered(): void {
      const { inputValue, value } = host.api;
      for (const { element: input } of host.parts("input")) showText(input, inputValue);
      for (const { element: input } of host.parts("item-input")) {
        if (!input.hidden) showText(input, host.service.context.get("editedTagValue"));
      }
      if (host.parts("item").length !== value.length) host.refresh();
    },
  };
}
