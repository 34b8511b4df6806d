/** Zag's machine, with text read by the shared reader, and with edits that are never dropped unasked. */
import { createGuards } from "@zag-js/core";
import * as zag from "@zag-js/tags-input";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { endsWithSeparator, respellList } from "../../core/text/lists/index.js";
import { fieldAnnouncer } from "../../families/entry/announcer.js";
import { editableText, type Outcome, type Refusal, withEdit, withEntered, withValues } from "./outcome.js";
import type { Translations } from "./types.js";

type Params = ParamsOf<zag.Machine>;
type Editing = zag.Machine["states"]["editing:tag"];

const { and, not } = createGuards();

function apply({ context, prop, refs }: Params, { value, repeated, refusals: [refusal] }: Outcome): void {
  context.set("value", value);
  if (refusal) prop("onValueInvalid")?.({ reason: refusal.reason === "too-many" ? "rangeOverflow" : "invalidTag" });
  if (repeated.length) refs.get("liveRegion")?.announce((prop("translations") as Translations).tagsRepeated(repeated));
}

/** What is refused stays in the input, so that the visitor can mend it. */
function addEntered(params: Params): void {
  const { context, prop } = params;
  const [text, delimiter] = [context.get("inputValue"), prop("delimiter")];
  const outcome = withEntered(params, context.get("value"), text);
  apply(params, outcome);
  const refused = outcome.refusals.map((refusal: Refusal) => refusal.text);
  if (refused.length && !outcome.added.length && !outcome.repeated.length) return;
  // Without its delimiter, the next tag would be typed onto the refused one.
  const end = refused.length && typeof delimiter === "string" && endsWithSeparator(text, delimiter) ? delimiter : "";
  context.set("inputValue", respellList(refused, delimiter) + end);
}

const amended: zag.Machine = amend(zag.machine, {
  trackFormControlState: null,
  dispatchChangeEvent: null,
  syncInputValue: null,
  syncEditedTagInputValue: null,
  // The `speech` behaviour does these.
  logHighlightedTag: null,
  announceLog: null,
  // After a tap on a tag or a button, the focus in the input would raise a keyboard.
  focusInput(params: Params): void {
    const isTouch = params.prop("isTouch" as never) as () => boolean;
    if (!isTouch()) zag.machine.implementations?.actions?.focusInput?.(params);
  },
  addTag: (params: Params) =>
    params.event.value === undefined ? addEntered(params) : apply(params, withValues(params, `${params.event.value}`)),
  addTagFromPaste: addEntered,
  setEditedId(params: Params): void {
    zag.machine.implementations?.actions?.setEditedId?.(params);
    params.context.set("editedTagValue", editableText(params, params.context.get("editedTagValue")));
  },
  submitEditedTagValue: (params: Params) => apply(params, withEdit(params)),
  trackLiveRegion({ scope, refs }: Params): () => void {
    const announcer = fieldAnnouncer(scope, () => scope.getById(scope.ids?.root ?? `tags-input:${scope.id}`));
    refs.set("liveRegion", announcer);
    return announcer.destroy;
  },
});

/** Ends an edit by taking it. One that is refused stays open. */
const takingEdit = (target: string, ...actions: string[]): object[] => [
  { guard: "isEditRefused", actions: ["submitEditedTagValue"] },
  { target, actions: ["submitEditedTagValue", "clearEditedId", ...actions] },
];

const editing = {
  ...amended.states["editing:tag"],
  on: {
    ...amended.states["editing:tag"].on,
    TAG_INPUT_ENTER: takingEdit("navigating:tag", "focusInput", "highlightTagAtIndex"),
    TAG_INPUT_BLUR: takingEdit("idle", "clearHighlightedId", "raiseExternalBlurEvent"),
    POINTER_DOWN_TAG: takingEdit("navigating:tag", "highlightTag", "focusInput"),
    DOUBLE_CLICK_TAG: { actions: [] },
    CLICK_DELETE_TAG: { actions: [] },
    ENTER: { actions: ["addTag"] },
    SET_VALUE: { target: "idle", actions: ["clearEditedId", "clearHighlightedId", "setValue"] },
    CLEAR_VALUE: { target: "focused:input", actions: ["clearEditedId", "clearTags", "clearInputValue"] },
  },
} as Editing;

/** Zag highlights the next tag after Delete, but goes on as if none were. */
const navigating = {
  ...amended.states["navigating:tag"],
  on: {
    ...amended.states["navigating:tag"].on,
    DELETE: [
      {
        guard: and("isCaretAtStart", not("isLastTagHighlighted")),
        actions: ["deleteHighlightedTag", "highlightTagAtIndex"],
      },
      ...[amended.states["navigating:tag"].on?.DELETE].flat(),
    ],
  },
} as zag.Machine["states"]["navigating:tag"];

/** A key from before the machine ran may come when the focus has left. */
const idle = { on: { ...amended.states.idle.on, ENTER: { actions: ["addTag"] } } } as zag.Machine["states"]["idle"];

const guards = {
  ...amended.implementations?.guards,
  isEditRefused: (params: Params): boolean => withEdit(params).refusals.length > 0,
};

export const machine: zag.Machine = {
  ...amended,
  on: { ...amended.on, TYPE: { actions: ["setInputValue"] }, INSERT_TAG: { actions: ["addTag"] } },
  states: { ...amended.states, idle, "navigating:tag": navigating, "editing:tag": editing },
  implementations: { ...amended.implementations, guards },
};
