/** Generates an item for each tag. An item stands for a place in the list, so only the last one ever comes or goes. */

import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element, generated } from "../../core/runtime/generate.js";
import { toValues } from "../../core/runtime/options.js";
import { firstUnfenced } from "../../core/runtime/ownership.js";
import { addressOf } from "../../core/text/lists/index.js";
import { adoptLabel, ensureCount } from "../../families/entry/generate.js";
import { CROSS, icon } from "../../families/entry/icons.js";
import { addNative, afterNatives, nativeAttribute } from "../../families/entry/natives.js";
import { claimSoleNative, textInputs } from "../../families/entry/sole-native.js";
import { choicesOf } from "./choices.js";
import { CHOICES } from "./outcome.js";
import type { TagsHost, TagsInput, TagsInputProps, Translations } from "./types.js";

const NATIVES = `select[multiple],${textInputs("email", "url")}`;

function newItem(host: TagsHost): HTMLElement {
  const template = firstUnfenced<HTMLTemplateElement>(host.element, "template")?.content.querySelector(
    "[data-part=item]",
  );
  if (template) return document.importNode(template as HTMLElement, true);
  const text = element("span", { "data-part": "item-text" });
  const remove = element("button", { "data-part": "item-delete-trigger" }, icon(CROSS));
  const preview = element("span", { "data-part": "item-preview" }, text, remove);
  return element("span", { "data-part": "item" }, preview, element("input", { "data-part": "item-input" }));
}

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
      const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
      const input = host.ensure("input", { within, tag: "input" }) as HTMLElement;
      const count = host.running ? host.service.context.get("value").length : 0;
      ensureCount(host, "item", count, () => input.before(generated(newItem(host))));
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
      // Only an option's label may be translated with the page. Any other tag is posted as it reads.
      if (name === "item-text")
        Object.assign(props, { children: choices.labelOf(tag), translate: choices.withValue(tag) ? undefined : "no" });
      if (name === "item-delete-trigger") fitDeleteTrigger(tag, props);
      if (name === "control") props.tabIndex = undefined;
      if (name === "item-delete-trigger" || name === "clear-trigger") props.hidden ||= !!host.service.prop("readOnly");
    },
    rendered(): void {
      if (host.parts("item").length !== host.api.value.length) host.refresh();
    },
  };
}
