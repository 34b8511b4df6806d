/** The text in the visible input, the value that it stands for, and who wrote it. */
import type { Format, Reading } from "./types.js";

export class Entry {
  text = "";
  /** The value that the text was last read as. */
  value = "";
  /** Whether the visitor has yet to leave the input or press Enter. */
  isTyping = false;
  /** What the server printed, and the text that shows it. That text is neither refused nor rewritten. */
  #printed?: { text: string; value: string };

  constructor(readonly format: Format) {}

  get isUntouched(): boolean {
    return this.text === this.#printed?.text;
  }

  get reading(): Reading {
    return this.#printed && this.isUntouched ? this.#printed : this.format.read(this.text);
  }

  /** Takes the value that the server printed. */
  print(value: string): void {
    this.#printed = { text: this.format.show(value), value };
    this.fill(this.#printed.text);
  }

  /** From now on the server's text is read like any other. */
  forgetPrinted(): void {
    this.#printed = undefined;
  }

  /** Takes an edit at the caret. */
  type(text: string): void {
    this.text = text;
    this.value = this.reading.value;
    this.isTyping = true;
  }

  /** Takes a whole text, or ends an edit. */
  fill(text: string): void {
    this.type(text === this.#printed?.text ? text : this.format.finish(text));
    this.isTyping = false;
  }
}
