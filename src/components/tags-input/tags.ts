/** Fits the tags, their texts and their buttons to the machine. */

import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { toValues } from "../../core/runtime/options.js";
import { addressOf } from "../../core/text/lists/index.js";
import { adoptLabel } from "../../families/entry/generate.js";
import { addNative, nativeAttribute } from "../../families/entry/natives.js";
import { claimSoleNative } from "../../families/entry/sole-native.js";
import { choicesOf } from "./choices.js";
import { ensureItems, NATIVES } from "./control.js";
import { CHOICES } from "./outcome.js";
import type { TagsHost, TagsInput, TagsInputProps, Translations } from "./types.js";

function translationsOf(host: TagsHost): Translations {
  const labelOf = (tag: string): string => choicesOf(host).labelOf(tag);
  const say = (key: string) => (tag: string | string[]) =>
    translate(host, `tags-input.${key}`, { tag: [tag].flat().map(labelOf).join(", ") });
  return {
    clearTriggerLabel: translate(host, "tags-input.clear"),
    noTagsSelected: translate(host, "tags-input.empty"),
    deleteTagTriggerLabel: say("remove"),
    tagAdded: say("added"),
    tagsPasted: say("added"),
    tagUpdated: say("added"),
    tagDeleted: say("removed"),
    tagEdited: say("edit"),
    tagSelected: labelOf,
    tagsRepeated: say("duplicate"),
  };
}

export function tags(host: TagsHost): Hooks<TagsInput> {
  const choices = choicesOf(host);
  /** The tag whose button the pointer went down on. */
  let pressed: string | undefined;

  /** The press ends an edit, which may move another tag into this place before the click. */
  function fitDeleteTrigger(tag: string, props: PartProps): void {
    const { onPointerDown, onClick } = props as Record<string, (event: Event) => void>;
    props.onPointerDown = (event: PointerEvent): void => {
      pressed = tag;
      onPointerDown?.(event);
    };
    props.onClick = (event: MouseEvent): void => {
      if (!event.detail || (pressed ?? tag) === tag) onClick?.(event);
      pressed = undefined;
    };
  }

  return {
    prepare(): void {
      const native = claimSoleNative(host, NATIVES, "a <select multiple> or a text input") ?? addNative(host, "select");
      choices.read(native);
      adoptLabel(host);
      // The items of a host that was idle stay, as a click may be on its way to one.
      ensureItems(host, (host.running ? host.service.context.get("value") : host.find("item")).length);
    },
    props(props: Partial<TagsInputProps>): void {
      const { pattern, validate } = props;
      const isEmail = nativeAttribute(host, "type")?.toLowerCase() === "email";
      // A recipient's name is no part of an address.
      const fits = (tag: string): boolean => (pattern?.test(tag) ?? true) && !(isEmail && addressOf(tag));
      props.validate = (details) => fits(details.inputValue) && (validate?.(details) ?? true);
      Object.assign(props, { [CHOICES]: choices });
      props.placeholder ??= nativeAttribute(host, "placeholder");
      // Text that is in sight and not yet a tag would not be posted.
      props.blurBehavior ??= "add";
      props.addOnPaste ??= true;
      props.ids = { item: ({ index }) => `tags-input:${host.id}:tag:${index}`, ...props.ids };
      props.translations = { ...translationsOf(host), ...props.translations };
    },
    api: (api) => ({ setValue: (value: unknown) => api.setValue(toValues(value)) }),
    part({ name, item }: Part<TagsInput>, props: PartProps): void {
      const tag = host.api.value[item?.index] ?? "";
      if (name === "item-text") Object.assign(props, choices.textProps(tag));
      if (name === "item-delete-trigger") fitDeleteTrigger(tag, props);
      if (name === "control") props.tabIndex = undefined;
      if (name === "item-delete-trigger" || name === "clear-trigger") props.hidden ||= !!host.service.prop("readOnly");
    },
    rendered(): void {
      if (host.parts("item").length !== host.api.value.length) host.refresh();
    },
  };
}
