/**
 * The texts that are being typed, or were refused. Each keystroke sets the value to what the text says, or to nothing.
 * Messages and `value-change` wait until the visitor is done.
 */
import { isEqual } from "@zag-js/utils";
import { perHost } from "../../families/entry/per-host.js";
import { writeIsoList } from "./iso.js";
import { postedPrecision } from "./natives.js";
import type { DateHost, WallDate } from "./types.js";
import { judge, type Verdict } from "./verdict.js";

export type Dates = Array<WallDate | undefined>;

export interface Draft extends Verdict {
  text: string;
}

export const withoutLastGaps = (dates: Dates): Dates => dates.slice(0, dates.findLastIndex(Boolean) + 1);

class Drafts {
  readonly byInput = new Map<number, Draft>();
  /** The value from before the first keystroke. */
  #before?: Dates;
  #heldDetail: unknown;
  #isSetting = false;
  #toldDetail: unknown;

  constructor(private readonly host: DateHost) {}

  get value(): Dates {
    return this.host.service.context.get("value") as Dates;
  }

  get isTyping(): boolean {
    return !!this.#before;
  }

  isoOf(dates: Dates): string[] {
    return writeIsoList(dates, postedPrecision(this.host));
  }

  #judge(index: number, text: string): Draft {
    const shown = (this.#before ?? this.value).filter(Boolean) as WallDate[];
    return { text, ...judge(this.host, text, index, shown) };
  }

  /** The machine has the new value when this returns, as a form may be sent in the next statement. */
  type(index: number, text: string): void {
    const { service } = this.host;
    this.#before ??= this.value;
    const draft = this.#judge(index, text);
    let dates: Dates = draft.problem ? [] : draft.dates;
    if (draft.isRange && !draft.problem) this.byInput.clear();
    else if (service.prop("selectionMode") === "range") {
      // Text that named both ends for one keystroke gives the other end back. Text that is replaced leaves it.
      const last = this.byInput.get(index);
      const others = last?.isRange && Math.abs(last.text.length - text.length) === 1 ? this.#before : this.value;
      dates = [0, 1].map((end: number) => (end === index ? dates[0] : others[end]));
    }
    this.byInput.set(index, draft);
    this.#isSetting = true;
    service.context.set("value", withoutLastGaps(dates) as WallDate[]);
    this.#isSetting = false;
    const value = dates.find(Boolean);
    if (value) service.send({ type: "FOCUS.SET", value });
    this.host.render();
  }

  finish(): void {
    const isChanged = this.#before && !isEqual(this.isoOf(this.#before), this.isoOf(this.value));
    for (const [index, { problem }] of this.byInput) if (!problem) this.byInput.delete(index);
    this.#toldDetail = this.#heldDetail;
    this.#before = this.#heldDetail = undefined;
    this.host.render();
    if (this.#toldDetail && isChanged) this.host.emit("value-change", this.#toldDetail);
  }

  /** Takes text that arrives whole. Someone who is typing at that moment goes on from it. */
  fill(index: number, text: string): void {
    const input = this.host.parts("input")[index]?.element;
    const goesOn = this.isTyping && !!input?.matches(":focus");
    this.type(index, text);
    if (!goesOn) this.finish();
  }

  forget(): void {
    this.byInput.clear();
    this.#before = this.#heldDetail = undefined;
    this.host.render();
  }

  /** New options or messages can change why a text is refused, and whether. */
  review(): void {
    for (const [index, draft] of this.byInput) {
      const next = this.#judge(index, draft.text);
      if (!next.problem === !draft.problem) Object.assign(draft, { problem: next.problem });
      else queueMicrotask(() => this.byInput.get(index) === draft && this.fill(index, draft.text));
    }
  }

  /** Returns whether a change of the value is to be told now. One that came from elsewhere ends the drafts. */
  noteChange(detail: unknown): boolean {
    if (this.#isSetting) this.#heldDetail = detail;
    else if (detail !== this.#toldDetail) this.forget();
    return !this.#isSetting;
  }
}

export const draftsOf = perHost((host: DateHost) => new Drafts(host));
