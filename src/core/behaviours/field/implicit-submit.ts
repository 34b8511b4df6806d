/**
 * Enter sends a form as it would without Partwise. The browser cannot see to that: it does not know which control a
 * visible part stands for, and it counts the inputs that were generated, so a form with no button seems to have several
 * fields.
 */
import { closest } from "../../runtime/dom.js";
import { authored, GENERATED } from "../../runtime/ledger.js";

type Native = HTMLInputElement | HTMLSelectElement;

const standIns = new WeakMap<EventTarget, Native>();

export const noteStandIn = (visible: Element, native: Native): void => void standIns.set(visible, native);

/** The control in which Enter counts as pressed, when it is pressed in an element. A select sends no form. */
export function controlForEnter(target: Element): Native | undefined {
  const native = standIns.get((target.matches("[role=radio]") && target.closest("[role=radiogroup]")) || target);
  if (target.matches("input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])")) {
    return native ?? (target as HTMLInputElement);
  }
  return native?.localName === "input" && target.matches("[role=slider],[role=radio]") ? native : undefined;
}

const TEXT_TYPES = /^(text|search|url|tel|email|password|number|date|month|week|time|datetime-local)$/;

const isMade = (control: Native): boolean => !!closest(control, `[${GENERATED}=""]`);

/** Whether a control is a line of text that the author wrote, or one that was generated to post a value. */
function isTextField(control: Native): boolean {
  if (!TEXT_TYPES.test(control.type)) return false;
  return isMade(control) ? !!control.name : !standIns.has(control) || !!authored(control, "name");
}

function controlsOf(form: HTMLFormElement): Native[] {
  // `form.elements` leaves image buttons out.
  const all = (form.getRootNode() as Document).querySelectorAll<Native>("button,input");
  return [...all].filter((control: Native) => control.form === form);
}

export function submitOnEnter(event: Event): void {
  const target = event.target as HTMLInputElement;
  const control = (event as KeyboardEvent).key === "Enter" && !event.defaultPrevented && controlForEnter(target);
  const form = control ? control.form : null;
  if (!control || !form || control.matches(":disabled")) return;
  const controls = controlsOf(form);
  const button = controls.find(({ type }: Native) => type === "submit" || type === "image");
  // With a button, the browser gets it right for the form's own inputs. It ignores a key that was held back.
  if (button && target.form === form && event.isTrusted) return;
  const others = controls.filter((each: Native) => each !== control && each !== target && isTextField(each));
  // For a select, a colour input and a generated control, the part that has the focus decides.
  const decides = control.localName === "input" && control.type !== "color" && !isMade(control) ? control : target;
  if (!button && (others.length || !TEXT_TYPES.test(decides.type))) return;
  event.preventDefault();
  if (button) button.click();
  else HTMLFormElement.prototype.requestSubmit.call(form);
}
