/** The input for new tags, and those in which a tag is edited. */
import { isComposingEvent } from "@zag-js/dom-query";
import { showText } from "../../core/behaviours/field/shown-text.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import { endsWithSeparator, readList, respellList } from "../../core/text/lists/index.js";
import { isTyped } from "../../families/entry/filled.js";
import { type Lines, takingLines, withTabs } from "../../families/entry/lines.js";
import { NATIVE } from "../../families/entry/natives.js";
import { perHost } from "../../families/entry/per-host.js";
import { joinerOf } from "./control.js";
import type { TagsHost, TagsInput } from "./types.js";

/** Whether the visitor has typed since a tag was last taken. */
const progressOf = perHost((_: TagsHost) => ({ isTyping: false }));

export const isChanging = (host: TagsHost): boolean => progressOf(host).isTyping;

/** Takes text that a script or a form filler wrote. It is left as written, since the writer may go on from it. */
export const takeFilled = (host: TagsHost, text: string): void => host.service.context.set("inputValue", text);

export function typing(host: TagsHost): Hooks<TagsInput> {
  const progress = progressOf(host);

  function endTyping(): void {
    progress.isTyping = false;
    host.render();
  }

  function addTags(): void {
    host.service.send({ type: "INSERT_TAG" });
    endTyping();
  }

  function noteText(input: HTMLInputElement, isWhole: boolean): void {
    const isNew = input === host.first("input");
    progress.isTyping = true;
    // A render that comes before the machine has its event must not bring the old text back.
    host.service.context.set(isNew ? "inputValue" : "editedTagValue", input.value);
    if (isNew) host.service.send({ type: "TYPE", value: input.value });
    if (isNew && isWhole) addTags();
    else host.render();
  }

  const isEnded = ({ value }: HTMLInputElement): boolean => endsWithSeparator(value, host.service.prop("delimiter"));

  function toLine({ text, isTable }: Lines): string {
    const delimiter = host.service.prop("delimiter");
    // A spreadsheet's cell is one tag, unless the server would part it at the delimiter anyway.
    const items = readList(text, isTable && !joinerOf(host) ? undefined : delimiter).value;
    return items ? respellList(items, delimiter) : withTabs(text);
  }

  const entering: PartProps = {
    // The attribute would cut a pasted list short. Each tag is measured instead.
    maxLength: undefined,
    ...takingLines(toLine, (input: HTMLInputElement) => noteText(input, !!host.service.prop("addOnPaste"))),
    onInput(event: InputEvent): void {
      const input = event.target as HTMLInputElement;
      if (!isTyped(event) && input === host.first("input")) return;
      const isPasted = /^insertFrom(Paste|Drop)/.test(event.inputType);
      const isKeyed = /^insert/.test(event.inputType) && !event.isComposing;
      noteText(input, isPasted ? !!host.service.prop("addOnPaste") : isKeyed && isEnded(input));
    },
    onCompositionEnd({ target }: CompositionEvent): void {
      noteText(target as HTMLInputElement, isEnded(target as HTMLInputElement));
    },
  };

  function fitInput(props: PartProps): void {
    const { prop, context } = host.service;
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
      if (prop("blurBehavior") === "add") addTags();
    };
  }

  const openEditor = (): HTMLElement | undefined =>
    host.parts("item-input").find(({ element }: Part<TagsInput>) => !element.hidden)?.element;

  host.listen(host.element, "focusout", endTyping);
  host.listen(
    host.element,
    "keydown",
    (event: Event) => {
      const { key } = event as KeyboardEvent;
      if ((key === "Enter" || key === "Escape") && !isComposingEvent(event as KeyboardEvent)) endTyping();
    },
    true,
  );

  return {
    part({ name }: Part<TagsInput>, props: PartProps): void {
      if (name === "input") fitInput(props);
      if (name === "item-input" || (name === "input" && host.service.context.get("highlightedTagId")))
        takeEscape(props);
      if (name === "input" || name === "item-input") Object.assign(props, entering);
      // A refused submit leads to the edit that holds it up.
      if (name === NATIVE) props.onFocus = (): void => (openEditor() ?? host.first("input"))?.focus();
    },
    rendered(): void {
      for (const { element } of host.parts("input")) showText(element, host.api.inputValue);
      const editor = openEditor();
      if (editor) showText(editor, host.service.context.get("editedTagValue"));
    },
  };
}
