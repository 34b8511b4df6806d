/**
 * A live client or a server writes a field's value back after each edit, perhaps a few keys late. A browser's own
 * focused input is spared that, but a control that is out of sight is not. This tells such an echo from a new value.
 */
import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Host } from "../../declaration.js";
import { contains } from "../../runtime/dom.js";
import { activeElementOf } from "../../runtime/focus.js";

/** Vue, Alpine and their watchers answer an event within this many microtasks. */
const ANSWER_TURNS = 10;

export class Echoes<T extends AnyTypes> {
  /** What the control has told since the focus came, oldest first, from the last value that came back. */
  #told: string[][] = [];
  #last?: Event;
  #turnsLeft = 0;

  constructor(private readonly host: Host<T>) {
    host.listen(host.element, "focusout", (event: Event) => {
      if (!contains(host.element, (event as FocusEvent).relatedTarget as Node | null)) this.forget();
    });
  }

  forget(): void {
    this.#told = [];
  }

  /** Notes an `input` or `change` of the control. */
  note(event: Event, values: string[]): void {
    const { element } = this.host;
    this.#last = event;
    if (event.type === "input" && contains(element, activeElementOf(element))) this.#told.push(values);
    const isCounting = this.#turnsLeft > 0;
    this.#turnsLeft = ANSWER_TURNS;
    if (!isCounting) this.#countDown();
  }

  #countDown(): void {
    if (--this.#turnsLeft) queueMicrotask(() => this.#countDown());
  }

  /** Whether a write at this moment is a client's answer to the last event, and so cannot be late. */
  get isAnswering(): boolean {
    return this.#turnsLeft > 0 || !!this.#last?.eventPhase;
  }

  get hasTold(): boolean {
    return this.#told.length > 0;
  }

  /** Whether the visitor has begun an edit whose `change` is still to come. */
  get isEditing(): boolean {
    return this.hasTold && this.#last?.type === "input";
  }

  /** Whether the control has told these values. Answers come in order, so none to earlier values is awaited then. */
  take(values: string[]): boolean {
    const index = this.#told.findIndex((each: string[]) => isEqual(each, values));
    if (index > 0) this.#told.splice(0, index);
    return index >= 0;
  }
}
