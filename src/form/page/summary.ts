/** The list of errors at the top of a form, and the way from an error to its field. */
import { element as create } from "../../core/runtime/generate.js";
import * as sight from "../../core/runtime/reveal.js";
import { isUnseen } from "../fields/spots.js";
import type { Fault, Spot } from "../fields/types.js";
import {
  type Control,
  focusIn,
  isVisible,
  makePart,
  muteAlert,
  OURS,
  printedMessagesIn,
  setAttribute,
  setContent,
} from "../markup/dom.js";
import type { Environment, Messages } from "../markup/environment.js";
import { parsePointer } from "../values/paths.js";
import { isGeneral, labelOf, messageFor, subjectOf } from "./labels.js";

const shownPartOf = ({ host, element }: Spot): Element => host ?? element;

export const isInSight = (spot: Spot | undefined): boolean => !!spot && sight.isInSight(shownPartOf(spot));

/** Opens what hides a field, then runs `next`. */
export function reveal(spot: Spot | undefined, next: () => void): void {
  if (!spot || isInSight(spot)) next();
  else sight.reveal(spot.element, next, shownPartOf(spot));
}

export function focusSpot({ element, controls, host }: Spot): void {
  const control = controls?.find((each: Control) => each.type === "radio" && each.checked) ?? element;
  if (controls && isVisible(control)) control.focus();
  else focusIn(host ?? element.querySelector<HTMLElement>(":scope>[data-part=add-trigger]:enabled") ?? element);
}

const spaced = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;

/** In these scripts, no space follows a noun. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

/** A name that was made from a key may stand in the server's sentence in another case. */
const mentions = (message: string, name: string, isFromKey: boolean): boolean =>
  (isFromKey || message.includes(name)) &&
  (UNSPACED.test(name) ? message.includes(name) : spaced(message).includes(spaced(name)));

function nameOf(fault: Fault): string {
  if (fault.spot) return labelOf(fault.spot);
  if (fault.keyword === "server") return subjectOf(fault);
  return fault.message ? "" : parsePointer(fault.path).join(" ");
}

export class Summary {
  /** The part that the author wrote. */
  part?: HTMLElement;
  /** It is read as it gets the focus. Live as well, it would be read twice, and again as each error is mended. */
  takesFocus = false;
  #made?: HTMLElement;
  #list?: HTMLElement;
  #title?: HTMLElement;
  #note?: HTMLElement;
  /** What the summary held while the author had it hidden. */
  readonly #titles = new WeakSet<Node>();
  #entries = new Map<Spot | string, [item: HTMLElement, fault: Fault]>();

  constructor(private readonly env: Messages & Pick<Environment, "element">) {}

  get element(): HTMLElement | undefined {
    return this.#made?.isConnected ? this.#made : this.part;
  }

  /** A form that has no summary gets one when an error has no other place to show. */
  ensure(): void {
    if (this.element) return;
    this.#made = makePart("div", "error-summary");
    this.env.element.insertAdjacentElement("afterbegin", this.#made);
  }

  #entry(fault: Fault): HTMLElement {
    const { spot } = fault;
    const message = messageFor(this.env, fault);
    const name = nameOf(fault);
    const isNamed = !isGeneral(this.env, fault) && mentions(message.textContent as string, name, !spot);
    const prefix = name && !isNamed ? `${name}: ` : "";
    if (!spot || isUnseen(spot)) return create("li", {}, prefix, message);
    const link = create("a", { href: `#${spot.element.id || spot.errorPart?.id || ""}` }, prefix + message.textContent);
    link.onclick = (event: Event): void => {
      event.preventDefault();
      reveal(spot, () => focusSpot(spot));
    };
    return create("li", {}, link);
  }

  /** Takes away the messages that the server printed, or those of them that pass a test. */
  dropPrinted(test: (text: string) => boolean = () => true): void {
    const { element } = this;
    for (const node of element ? this.#printed(element) : []) if (test(node.textContent as string)) node.remove();
    if (element && !this.#entries.size && !this.#printed(element).length) this.#hide(element);
  }

  #printed(element: HTMLElement): ChildNode[] {
    return printedMessagesIn(element).filter((node: Node) => !this.#titles.has(node));
  }

  #hide(element: HTMLElement): void {
    if (!element.hidden) setAttribute(element, "hidden", OURS);
  }

  /** Writes only the entries that changed, unless `anew` says that their words may have. With `mayGo`, the next submit will. */
  render(faults: Fault[], anew: boolean, mayGo = false): void {
    const { element } = this;
    if (!element) return;
    if (!faults.length) {
      for (const each of [this.#made, this.#title, this.#list, this.#note]) each?.remove();
      this.#entries.clear();
      if (this.#printed(element).length) setAttribute(element, "hidden");
      else this.#hide(element);
      return;
    }
    // What a hidden summary holds is no message, but a list in it gives way to ours.
    if (!this.#printed(element).length)
      for (const list of element.querySelectorAll(":is(ul,ol):not([data-scope=form])")) list.remove();
    if (element.hidden) for (const node of element.childNodes) this.#titles.add(node);
    const said = faults.flatMap(({ plain, message }: Fault) => (plain && message) || []);
    if (said.length) this.dropPrinted((text: string) => said.some((message: string) => text.includes(message)));
    setAttribute(element, "hidden");
    if (this.#list?.parentNode !== element) {
      this.#title?.remove();
      this.#title = element.textContent?.trim() ? undefined : element.appendChild(makePart("p", "error-summary-title"));
      this.#list = element.appendChild(makePart("ul", "error-summary-list"));
    }
    setAttribute(element, "tabindex", -1);
    if (!element.role) setAttribute(element, "role", "alert");
    muteAlert(element, this.takesFocus);
    if (this.#title) setContent(this.#title, this.env.renderMessage("form.summary", { count: faults.length }));
    this.#note ??= makePart("p", "error-summary-note");
    if (mayGo) setContent(this.#note, this.env.renderMessage("form.sendAgain"));
    if (!mayGo) this.#note.remove();
    else if (this.#note.previousSibling !== this.#list) this.#list.after(this.#note);
    const before = this.#entries;
    this.#entries = new Map();
    for (const fault of faults) {
      const key = fault.spot ?? `${fault.path} ${fault.keyword} ${fault.message}`;
      const [old, was] = before.get(key) ?? [];
      const fresh = old && !anew && (was === fault || !fault.spot) ? old : this.#entry(fault);
      this.#entries.set(key, [old?.isEqualNode(fresh) ? old : fresh, fault]);
    }
    for (const [key, [item]] of before) if (this.#entries.get(key)?.[0] !== item) item.remove();
    let next = this.#list.firstChild;
    for (const [item] of this.#entries.values()) {
      if (item === next) next = item.nextSibling;
      else this.#list.insertBefore(item, next);
    }
  }
}
