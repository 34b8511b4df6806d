/** The picker's value, and the text that is being typed or was refused. */
import { perHost } from "../../families/entry/per-host.js";
import { timeOf, writeTime } from "../../families/time/clock.js";
import { textOfTime } from "../../families/time/notation.js";
import { readTime, type TimeReading } from "../../families/time/reading.js";
import { fieldOf } from "./settings.js";
import type { TimeHost } from "./types.js";

class Entry {
  /** Whether the visitor has yet to leave the input or press Enter. */
  isTyping = false;
  /** The value at the end of the last edit, as the native input holds it. */
  #settled = "";
  #draft?: string;

  constructor(private readonly host: TimeHost) {}

  /** With `data-controlled`, only the attribute changes it. */
  get #kept(): string {
    const pinned = this.host.prop("value") as string | null | undefined;
    return pinned === undefined ? this.#settled : (pinned ?? "");
  }

  #textOf(value: string): string {
    const time = timeOf(value);
    return time === undefined ? "" : textOfTime(time, fieldOf(this.host).notation);
  }

  get text(): string {
    return this.#draft ?? this.#textOf(this.#kept);
  }

  get reading(): TimeReading {
    const isOwn = this.#draft === undefined || this.#draft === this.#textOf(this.#kept);
    return isOwn ? { time: timeOf(this.#kept) } : readTime(this.text, fieldOf(this.host));
  }

  /** A time out of range is held all the same, as a native input holds it. */
  get value(): string {
    return this.#valueOf(this.reading.time);
  }

  #valueOf(time: number | undefined): string {
    // The server's `14:30:00` stays as it is for as long as the time does.
    if (time === timeOf(this.#kept)) return this.#kept;
    return time === undefined ? "" : writeTime(time, fieldOf(this.host).notation.unit);
  }

  start(value: string): void {
    this.#settled = value;
  }

  set(value: string, refusedText?: string): void {
    const { host } = this;
    // The attribute of a controlled host comes back through here, and is no news to the page.
    const isNews = value !== this.#kept;
    this.#settled = value;
    this.#draft = refusedText;
    this.isTyping = false;
    host.render();
    if (!isNews) return;
    const detail = { value, valueAsString: this.#textOf(value) };
    // It may be set during a render, and listeners must find the form's data current.
    queueMicrotask(() => host.emit("value-change", detail));
  }

  choose(time: number | undefined): void {
    this.set(this.#valueOf(time));
  }

  type(text: string): void {
    this.#draft = text;
    this.isTyping = true;
    this.host.render();
  }

  /** Ends the edit. Text that is no time stays as it was written. */
  finish(): void {
    if (this.isTyping) this.set(this.value, this.reading.problem ? this.#draft : undefined);
  }

  /** Takes text that arrives whole. */
  fill(text: string): void {
    this.type(text);
    this.finish();
  }

  /** New limits or a new language can make refused text a time. */
  review(): void {
    if (this.#draft !== undefined && !this.isTyping && !this.reading.problem) this.fill(this.#draft);
  }
}

export const entryOf = perHost((host: TimeHost) => new Entry(host));
