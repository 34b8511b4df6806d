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
    maxLength: wholeNumber(0),
    unit: UNITS,
    lineBreak: ["lf", "crlf"],
    onCountChange: "event",
  },
  observe: ["maxlength", "aria-describedby", ...CONTROL_ATTRIBUTES],
  commands: ["length", "limit", "remaining", "focus"],
  // A text that is too long must stop the very next submit.
  codeFirst: "run",
  idle,
};

export default declaration;
