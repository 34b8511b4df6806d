/** Posts ISO dates through the native inputs. */

import { inputs } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Behaviour, Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { NATIVE } from "../../families/entry/natives.js";
import { valueList } from "../../families/entry/value-list.js";
import { isLabelled, labelIdsOf, nameWithinField } from "../../families/entry/visible.js";
import { readIso, writeIsoList } from "./iso.js";
import { postedPrecision } from "./settings.js";
import { focusedCell } from "./structure.js";
import type { DateHost, DateInput, DatePart, DatePicker } from "./types.js";

const isChanging = (host: DateHost): boolean => host.api.typing;

function readable(text: string, host: DateHost): string {
  if (!text || readIso(text)) return text;
  host.report(`the value of its input is "${text.slice(0, 80)}"; expected a date such as 2026-04-03`);
  return "";
}

/** Several dates fill the author's inputs and go on in a `<select>`. The ends of a range each keep their input. */
const bridge: Behaviour<DatePicker> = (owner: DateHost) =>
  field<DatePicker, Array<DateInput | undefined>>({
    part: NATIVE,
    io: owner.options.selectionMode === "multiple" ? valueList : inputs,
    get: (api) => api.value,
    set: (api, dates) => api.setValue(dates),
    toValues: (dates, host) => writeIsoList(dates, postedPrecision(host)),
    toState: (values, host) => values.map((text: string) => readable(text, host)),
    isChanging,
  })(owner);

/** Where a picker has no input, or two that share a label, `standIn` needs help. */
function namesAndFocus(host: DateHost): Hooks<DatePicker> {
  return {
    part(part: DatePart, props: PartProps): void {
      if (part.name === NATIVE && !host.parts("input").length) {
        props.onFocus = (): void => (host.first("trigger") ?? focusedCell(host))?.focus();
      }
      if (part.name !== "input" || host.api.selectionMode !== "range") return;
      if (host.parts(NATIVE).every(isLabelled) || host.parts("label").length > 1) return;
      const ownLabel = host.parts("label").length ? host.api.getLabelProps().id : undefined;
      props["aria-labelledby"] ??= labelIdsOf(host.first(NATIVE)) || ownLabel;
      nameWithinField(props, translate(host, part.item.index ? "date-picker.end" : "date-picker.start"));
    },
  };
}

export const posting: Behaviour<DatePicker>[] = [
  bridge,
  standIn({ part: NATIVE, visible: "input", problem: (host, index) => host.api.getProblem(index), isChanging }),
  namesAndFocus,
];
