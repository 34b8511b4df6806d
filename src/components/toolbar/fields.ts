/** Which of the toolbar's keys a field keeps for itself. */
import { windowOf } from "../../core/runtime/dom.js";

/** Up and Down change its value or its line, or open its list. */
const USES_UP_AND_DOWN =
  "textarea,[contenteditable],[list],[role=combobox],[role=spinbutton],input:is([type=number],[type^=date],[type=time],[type=month],[type=week])";

export const isTextField = (element: Element): boolean => element.matches(":read-write");

/** Whether Left or Right has a caret to move. Holding the key stops at the end of the text. */
function movesCaret(field: HTMLInputElement, { key, repeat }: KeyboardEvent, isEdited: boolean): boolean {
  const { selectionStart: start, selectionEnd: end, value } = field;
  // A number, date or email input does not tell where its caret is.
  if (typeof start !== "number") return isEdited;
  const isForward = (key === "ArrowRight") === (windowOf(field).getComputedStyle(field).direction === "ltr");
  return repeat || start !== end || start !== (isForward ? value.length : 0);
}

export function needsKey(control: HTMLElement, event: KeyboardEvent, isEdited: boolean): boolean {
  if (control.matches("[role=combobox][aria-expanded=true]")) return true;
  if (!isTextField(control)) return false;
  if (event.shiftKey || event.key === "Home" || event.key === "End") return true;
  if (event.key === "ArrowUp" || event.key === "ArrowDown") return control.matches(USES_UP_AND_DOWN);
  return movesCaret(control as HTMLInputElement, event, isEdited);
}
