/** Which of the toolbar's keys a field keeps for itself. */
import { windowOf } from "../../core/runtime/dom.js";

/** Up and Down change its value or its line, or open its list. */
const USES_UP_AND_DOWN =
  "textarea,[contenteditable],[list],[role=combobox],[role=spinbutton],input:is([type=number],[type^=date],[type=time],[type=month],[type=week])";

export const isTextField = (element: Element): boolean => element.matches(":read-write");

/** Whether a pin input has another box to go to. Each box selects its text, so the caret says nothing. */
function hasNextBox(box: HTMLInputElement, isForward: boolean): boolean {
  const boxes = [...(box.closest(".pin-input-js")?.querySelectorAll("[data-part=input]") ?? [])];
  return isForward ? !!box.value && box !== boxes.at(-1) : box !== boxes[0];
}

/** Whether the highlight has another tag to go to, or goes back to the text. */
function hasNextTag(input: HTMLInputElement, isForward: boolean): boolean {
  const host = input.closest(".tags-input-js");
  const tags = [...(host?.querySelectorAll("[data-part=item-preview]") ?? [])];
  const index = tags.findIndex((tag: Element) => tag.hasAttribute("data-highlighted"));
  return isForward ? index >= 0 : tags.length > 0 && index !== 0 && !input.readOnly;
}

/** Whether Left or Right has a caret to move. Holding the key stops at the end of the text. */
function movesCaret(field: HTMLInputElement, { key, repeat }: KeyboardEvent, isEdited: boolean): boolean {
  const { selectionStart: start, selectionEnd: end, value } = field;
  // A number, date or email input does not tell where its caret is.
  if (typeof start !== "number") return isEdited;
  const isForward = (key === "ArrowRight") === (windowOf(field).getComputedStyle(field).direction === "ltr");
  if (field.dataset.scope === "pin-input") return repeat || hasNextBox(field, isForward);
  return repeat || start !== end || start !== (isForward ? value.length : 0) || hasNextTag(field, isForward);
}

export function needsKey(control: HTMLElement, event: KeyboardEvent, isEdited: boolean): boolean {
  if (control.matches("[role=combobox][aria-expanded=true]")) return true;
  if (!isTextField(control)) return false;
  if (event.shiftKey || event.key === "Home" || event.key === "End") return true;
  if (event.key === "ArrowUp" || event.key === "ArrowDown") return control.matches(USES_UP_AND_DOWN);
  return movesCaret(control as HTMLInputElement, event, isEdited);
}
