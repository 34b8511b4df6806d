/** The tags as the native control holds them. Text in progress is among them, since a script may submit at any time. */
import { isEqual } from "@zag-js/utils";
import { field } from "../../core/behaviours/field/field.js";
import type { Behaviour } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { authored } from "../../core/runtime/ledger.js";
import { readPrintedList, writePrintedList } from "../../core/text/lists/index.js";
import { NATIVE } from "../../families/entry/natives.js";
import { valueList } from "../../families/entry/value-list.js";
import { joinerOf } from "./control.js";
import { type Outcome, withEdit, withEntered } from "./outcome.js";
import type { TagsHost, TagsInput } from "./types.js";
import { isChanging } from "./typing.js";

function pendingOf({ service }: TagsHost): Pick<Outcome, "value" | "refusals"> {
  const { context, prop } = service;
  const edited = withEdit(service);
  const entered = withEntered(service, edited.value, context.get("inputValue"));
  return {
    value: prop("value") ?? (prop("blurBehavior") === "add" ? entered : edited).value,
    refusals: [...edited.refusals, ...entered.refusals],
  };
}

/** Text that was refused as a tag is in sight, and so must not be left out silently. */
export function problemOf(host: TagsHost): string {
  const { prop } = host.service;
  if (prop("readOnly") || prop("disabled")) return "";
  const { value, refusals } = pendingOf(host);
  const { text, reason } = refusals[0] ?? { text: "", reason: value.length > prop("max") && "too-many" };
  const count = reason === "too-long" ? (prop("maxLength") as number) : prop("max");
  const say = (key: string): string => translate(host, `tags-input.${key}`, { tag: text, count });
  if (reason === "too-many" && text) return `${say("refused")}. ${say(reason)}`;
  return reason ? say(reason) : "";
}

function toState(values: string[], host: TagsHost): string[] {
  const joiner = joinerOf(host);
  return joiner ? readPrintedList(values[0] ?? "", joiner) : values;
}

function toValues(tags: string[], host: TagsHost): string[] {
  const joiner = joinerOf(host);
  if (!joiner || !tags.length) return tags;
  // The server's `a, b` stays as it is for as long as the tags do.
  const native = host.first(NATIVE) as HTMLInputElement;
  const known = [native.value, authored(native, "value") ?? ""];
  return [known.find((text: string) => isEqual(readPrintedList(text, joiner), tags)) ?? writePrintedList(tags, joiner)];
}

export const posting: Behaviour<TagsInput> = field<TagsInput, string[]>({
  part: NATIVE,
  io: valueList,
  get: (_, host: TagsHost) => pendingOf(host).value,
  set(api: TagsInput["api"], value: string[]): void {
    api.setValue(value);
    api.clearInputValue();
  },
  toValues,
  toState,
  isChanging,
});
