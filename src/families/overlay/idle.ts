/** Closed popups without a machine. They need hidden content, and triggers that say what they open. */
import { drawAll } from "../../core/behaviours/draw.js";
import type { AnyTypes, Host, IdleHost, PartProps, Types } from "../../core/declaration.js";
import { ownersOf } from "../../core/runtime/binder.js";
import { authored } from "../../core/runtime/ledger.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { lentTrigger } from "./borrowed-trigger.js";
import { releaseSnapshot } from "./inert-page.js";
import { firstLoaded } from "./remote-content.js";

type Popup = Types<{ open?: boolean; defaultOpen?: boolean }, object, object>;

const CLOSED: PartProps = { "data-state": "closed" };
const HIDDEN: PartProps = { ...CLOSED, hidden: true };

const isOpen = <T extends Popup>({ options }: Host<T>): boolean => !!(options.open || options.defaultOpen);

const isOnlyChild = (element: Element): boolean => element.parentElement?.childElementCount === 1;

/** Returns false when the popup is open or has no content. */
export function drawClosed<T extends Popup>(host: IdleHost<T>): boolean {
  const [content] = host.find("content");
  if (!content || isOpen(host)) return false;
  host.draw("content", content, HIDDEN);
  // One that holds only the hidden content takes no room, and hiding it would cost a layout.
  if (content.parentElement !== host.element && !isOnlyChild(content)) drawAll(host, "positioner", { hidden: true });
  return true;
}

/** Returns the triggers. They get no `aria-controls`, which says nothing while its target is hidden. */
export function drawTriggers<T extends Popup>(host: IdleHost<T>, popup: string): HTMLElement[] {
  const own = host.find("trigger");
  const triggers = own.length ? own : [lentTrigger(host) ?? []].flat();
  const props = { ...CLOSED, type: "button", "aria-haspopup": popup, "aria-expanded": false };
  for (const trigger of triggers) host.draw("trigger", trigger, props);
  drawAll(host, "indicator", CLOSED);
  return triggers;
}

/** An overlay that a button opens. */
export function idlePanel<T extends Popup>(host: IdleHost<T>): boolean {
  if (!drawClosed(host)) return false;
  drawTriggers(host, "dialog");
  drawAll(host, "positioner", { hidden: true });
  // Enter in a field would take a button without a type for the form's submit button.
  for (const name of ["close-trigger", "stage-trigger"]) {
    for (const button of host.find(name)) host.draw(name, button, { type: authored(button, "type") ?? "button" });
  }
  return true;
}

/** A dialog or sheet. A `<dialog>` runs, because the page may open it without a word to Partwise. */
export function idleLayer<T extends Popup>(host: IdleHost<T>): boolean {
  if (host.find("content")[0]?.localName === "dialog" || !idlePanel(host)) return false;
  if (host.find("remote").some(firstLoaded)) return false;
  releaseSnapshot();
  drawAll(host, "backdrop", HIDDEN);
  return true;
}

const CONTROLS = "[data-part$=trigger],a[href],button,input:not([type=hidden]),select,textarea,[tabindex]";

/** For a hint without a marked trigger: the first control in the host, even if it is part of another component. */
export function describedControl<T extends AnyTypes>(host: Host<T>): HTMLElement | undefined {
  const [content] = host.find("content");
  const control = unfenced(host.element, CONTROLS).find((each: HTMLElement) => !content?.contains(each));
  if (!control && !host.element.id)
    host.report('it describes nothing; expected a link, a button or data-part="trigger"');
  return control;
}

/** A tooltip or hover card. `fit` gives the further props of a trigger. Returns the triggers, unless it is open. */
export function drawHint<T extends Popup>(
  host: IdleHost<T>,
  fit?: (trigger: HTMLElement) => PartProps,
): HTMLElement[] | undefined {
  if (isOpen(host)) return;
  const own = host.find("trigger");
  const triggers = own.length ? own : [describedControl(host) ?? []].flat();
  for (const trigger of triggers) {
    // Another kind may have the same trigger, whose state is then that kind's to say.
    const other = ownersOf(trigger).find((owner: object) => owner !== host) as Host<T> | undefined;
    host.draw("trigger", trigger, { ...(other ? { "data-scope": other.kind } : CLOSED), ...fit?.(trigger) });
  }
  return triggers;
}
