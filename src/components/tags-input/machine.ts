import * as zag from "@zag-js/tags-input";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { lazyAnnouncer } from "../../families/entry/announcer.js";

type Params = ParamsOf<zag.Machine>;

export const splitTags = (text: string, delimiter: string | RegExp | undefined): string[] =>
  (delimiter ? text.split(delimiter) : [text]).map((tag: string) => tag.trim()).filter(Boolean);

/**
 * Adds each tag of some text that passes `max` and `validate`, neither of which Zag applies to pasted tags one by one.
 * Returns those that were refused.
 */
function addTags({ context, prop, refs }: Params, text: string): string[] {
  const value = [...context.get("value")];
  const { length } = value;
  const refused: string[] = [];
  for (const tag of splitTags(text, prop("delimiter")).map(prop("sanitizeValue"))) {
    if (!tag || (value.includes(tag) && !prop("allowDuplicates"))) continue;
    const isFull = value.length >= prop("max") && !prop("allowOverflow");
    if (!isFull && prop("validate")?.({ inputValue: tag, value: [...value] })) value.push(tag);
    else if (refused.push(tag) === 1) prop("onValueInvalid")?.({ reason: isFull ? "rangeOverflow" : "invalidTag" });
  }
  if (value.length > length) {
    context.set("value", value);
    refs.set("log", { prev: null, current: { type: "paste", values: value.slice(length) } });
  }
  return refused;
}

/** What is refused stays in the input, so that the visitor can mend it. */
function addTyped(params: Params): void {
  const { context, prop } = params;
  const delimiter = prop("delimiter");
  context.set(
    "inputValue",
    addTags(params, context.get("inputValue")).join(typeof delimiter === "string" ? delimiter : " "),
  );
}

const amended: zag.Machine = amend(zag.machine, {
  trackFormControlState: null,
  dispatchChangeEvent: null,
  syncInputValue: null,
  addTag: (params: Params) =>
    params.event.value === undefined ? addTyped(params) : addTags(params, `${params.event.value}`),
  addTagFromPaste: addTyped,
  // An edited tag has to pass what a new one does.
  submitEditedTagValue(params: Params): void {
    const { context, prop } = params;
    const [inputValue = "", ...more] = splitTags(
      prop("sanitizeValue")(context.get("editedTagValue")),
      prop("delimiter"),
    );
    if (more.length || !inputValue || !prop("validate")?.({ inputValue, value: [...context.get("value")] })) {
      prop("onValueInvalid")?.({ reason: "invalidTag" });
      return;
    }
    context.set("editedTagValue", inputValue);
    zag.machine.implementations?.actions?.submitEditedTagValue?.(params);
  },
  trackLiveRegion({ scope, refs }: Params): () => void {
    const announcer = lazyAnnouncer(scope, () => scope.getById(scope.ids?.root ?? `tags-input:${scope.id}`));
    refs.set("liveRegion", announcer);
    return announcer.destroy;
  },
});

export const machine: zag.Machine = { ...amended, on: { ...amended.on, INSERT_TAG: { actions: ["addTag"] } } };
