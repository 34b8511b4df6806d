import * as zag from "@zag-js/number-input";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";
import { numberFormat } from "../../core/text/intl.js";
import { hasStrayGroupMark } from "./numbers.js";

type Params = ParamsOf<zag.Machine>;
type Computed = NonNullable<zag.Machine["computed"]>;

const amended = amend(zag.machine, {
  trackFormControl: null,
  syncInputElement: null,
  // Zag empties the input of text that is no number.
  setFormattedValue({ context, computed }: Params): void {
    if (computed("formattedValue") || !context.get("value").trim()) context.set("value", computed("formattedValue"));
  },
});

const original = zag.machine.computed as Computed;

const computed: Computed = {
  ...original,
  // Zag remembers one formatter for the whole page.
  formatter: ({ prop }) => numberFormat(prop("locale"), prop("formatOptions")),
  valueAsNumber: (params) =>
    hasStrayGroupMark(params.context.get("value"), params.prop("locale")) ? Number.NaN : original.valueAsNumber(params),
  // Zag takes no number for 0.
  isOutOfRange: (params) => !Number.isNaN(params.computed("valueAsNumber")) && original.isOutOfRange(params),
};

export const machine: zag.Machine = { ...amended, computed };
