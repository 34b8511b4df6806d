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
    /** The time. This applies at the start, and whenever you change it. @default none */
    value: time,
    /** The time at the start. @default the native input's */
    defaultValue: time,
    ...fieldOptions,
    /**
     * The earliest time that is allowed. One that is after the maximum makes a range over midnight.
     * @default the native input's
     */
    min: time,
    /** The latest time that is allowed. @default the native input's */
    max: time,
    /** The seconds between two times that are allowed. @default the native input's, else `60` */
    step: {
      type: "string",
      parse: (text: string) => (text === "any" || (parseNumber(text) ?? 0) > 0 ? text : undefined),
      expected: "a number of seconds, or any",
    },
    /** The seconds between the times in the list. @default the step if that is 15 minutes or more, else `1800` */
    listStep: wholeNumber(60, 86_400),
    /** Whether the field shows a 12-hour or a 24-hour clock. @default the locale's */
    hourCycle: ["12", "24"],
    /** An edit has changed the time. `value` is what the form posts, and `valueAsString` is what the visitor sees. */
    onValueChange: "event",
  },
  observe: ["min", "max", "step", "list", "placeholder", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** The time as the form posts it. */
    "value",
    /** The time as the visitor sees it. */
    "valueAsString",
    /** Sets the time, written as in `14:30`. */
    "setValue",
    /** Empties the field. */
    "clearValue",
    /** Moves the focus to the input. */
    "focus",
  ],
  codeFirst: "run",
  idle,
};

export default declaration;
