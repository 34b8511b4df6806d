import { drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { parseNumber } from "../../core/runtime/options.js";
import { drawBehind, plainControl } from "../../families/entry/idle.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { timeOf } from "../../families/time/clock.js";
import { textOfTime } from "../../families/time/notation.js";
import { ensureControl, fillList, listProps, placeholderOf } from "./control.js";
import { fieldOf, isTime } from "./settings.js";
import type { TimePicker } from "./types.js";

function idle(host: IdleHost<TimePicker>): boolean {
  const native = plainControl(host, "input[type=time i]", ["listStep", "hourCycle"]);
  if (!native || native.validity.badInput || (native.value && !native.validity.valid)) return false;
  host.claim(native, NATIVE);
  ensureControl(host);
  host.scan({ [NATIVE]: {}, select: {} });
  const field = fieldOf(host);
  const time = timeOf(native.value);
  const input = host.find("input")[0] as HTMLInputElement;
  const select = host.first("select") as HTMLElement;
  host.draw("root", host.element);
  for (const name of ["control", "indicator"]) host.draw(name, host.find(name)[0]);
  drawTextInput(host, input, time === undefined ? "" : textOfTime(time, field.notation), {
    ...drawBehind(host, native, input),
    placeholder: placeholderOf(host, field),
  });
  host.draw("select", select, listProps(host));
  fillList(host, field, time);
  for (const type of ["input", "change"]) host.listen(select, type, keepInside);
  // A label passes its click on to the input, which would open the browser's own picker.
  host.listen(native, "click", (event: Event) => event.preventDefault());
  return true;
}

const time: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => (isTime(text) ? text : undefined),
  expected: "a time such as 14:30",
};

const declaration: IdleDeclaration<TimePicker> = {
  options: {
    value: time,
    defaultValue: time,
    ...fieldOptions,
    min: time,
    max: time,
    step: {
      type: "string",
      parse: (text: string) => (text === "any" || (parseNumber(text) ?? 0) > 0 ? text : undefined),
      expected: "a number of seconds, or any",
    },
    listStep: wholeNumber(60, 86_400),
    hourCycle: ["12", "24"],
    onValueChange: "event",
  },
  observe: ["min", "max", "step", "list", "placeholder", ...STAND_IN_ATTRIBUTES],
  commands: ["value", "valueAsString", "setValue", "clearValue", "focus"],
  codeFirst: "run",
  idle,
};

export default declaration;
