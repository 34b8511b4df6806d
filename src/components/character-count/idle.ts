import { onAssignment } from "../../core/behaviours/field/assignment.js";
import { CONTROL_ATTRIBUTES } from "../../core/behaviours/field/idle.js";
import { wholeNumber } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { idOf } from "../../core/runtime/ids.js";
import { authored } from "../../core/runtime/ledger.js";
import { plainControl } from "../../families/entry/idle.js";
import {
  type CharacterCount,
  countOf,
  countProps,
  descriptionId,
  ensureCount,
  INPUT,
  isTied,
  softCount,
  textOf,
} from "./count.js";
import { UNITS } from "./length.js";

function idle(host: IdleHost<CharacterCount>): boolean {
  const control = plainControl(host, INPUT, ["maxLength", "unit", "lineBreak"]);
  const count = control && countOf(host, control);
  if (!control || !count || count.remaining < 0) return false;
  ensureCount(host, control);
  const description = host.find("description")[0] as HTMLElement;
  const id = idOf(description, descriptionId(host));
  const described = [authored(control, "aria-describedby"), !isTied(control, id) && id];
  host.draw("root", host.element);
  host.draw("input", control, { dir: undefined, "aria-describedby": described.filter(Boolean).join(" ") });
  host.draw("count", host.find("count")[0], countProps(host, count));
  host.draw("description", description, { id, hidden: true, children: textOf(host, count) });
  // A running host listens for clicks, which puts it in Chromium's accessibility tree. If that gave the control a new
  // parent as it got the focus, Orca would skip its name.
  host.listen(host.element, "click", () => undefined);
  // A script that sets too long a text may send the form in its next statement.
  const startIfOver = (): void => {
    if ((softCount(host, control)?.remaining ?? 0) < 0) host.page.whenRunning(host.element, host.kind, () => undefined);
  };
  host.signal.addEventListener("abort", onAssignment(control, startIfOver));
  return true;
}

const declaration: IdleDeclaration<CharacterCount> = {
  options: {
    /**
     * A limit that the visitor can type and paste past. The form is not sent while the text is too long.
     * @default the control's `maxlength`
     */
    maxLength: wholeNumber(0),
    /** What counts as one character towards `data-max-length`. @default `utf-16` */
    unit: UNITS,
    /** With `crlf`, a line break counts as the two characters that a form posts for it. @default `lf` */
    lineBreak: ["lf", "crlf"],
    /** The number of characters that remain has changed. */
    onCountChange: "event",
  },
  observe: ["maxlength", "aria-describedby", ...CONTROL_ATTRIBUTES],
  commands: [
    /** The length of the text. */
    "length",
    /** The limit that the count follows. */
    "limit",
    /** How many characters remain. It is negative for a text that is too long. */
    "remaining",
    /** Moves the focus to the control. */
    "focus",
  ],
  // A text that is too long must stop the very next submit.
  codeFirst: "run",
  idle,
};

export default declaration;
