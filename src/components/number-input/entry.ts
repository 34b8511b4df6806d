/** The machine holds only the text in the input. This knows which number that text is, and who wrote it. */
import { compareDecimals, type NumberProblem, readNumber } from "../../core/text/numbers/index.js";
import type { Reading } from "../../core/text/reading.js";
import { perHost } from "../../families/entry/per-host.js";
import { afterEdit, type DecoratedText, decorated, meantTexts, type Range } from "./decorations.js";
import { partsOf, rounded, textOfParts } from "./display.js";
import type { Display } from "./format.js";
import type { Limits } from "./steps.js";
import type { NumberHost } from "./types.js";

type NumberReading = Reading<string, NumberProblem>;

export class Entry {
  display: Display = { locale: "en-US", options: {} };
  limits: Limits = {};
  hasStep = false;
  /** Whether the text is the visitor's, as opposed to a number that the field wrote out. */
  isEdited = false;
  /** Whether the visitor has yet to leave the input or press Enter. */
  isTyping = false;
  #current: DecoratedText = { text: "", decorations: [] };
  /** Settled when the text is written, so that a later change of format cannot change the number. */
  #reading: NumberReading = { problem: "empty" };
  /** The texts that Undo can bring back. */
  readonly #earlier = new Map<string, DecoratedText>();

  read(text: string): NumberReading {
    return text === this.#current.text ? this.#reading : readNumber(text, this.display.locale, this.display.options);
  }

  format(number: string): string {
    return textOfParts(partsOf(number, this.display));
  }

  /** Returns the text for a number, and notes that the field wrote it. */
  write(number: string | undefined): string {
    this.#current = decorated(number === undefined ? [] : partsOf(number, this.display));
    this.#reading = number === undefined ? { problem: "empty" } : { value: number };
    this.#earlier.clear();
    this.isEdited = false;
    this.isTyping = false;
    return this.#current.text;
  }

  /** Notes text that took the place of all that was there, and returns it. */
  replace(text: string): string {
    this.#take({ text, decorations: [] });
    this.isTyping = false;
    return text;
  }

  /** Notes an edit at the caret. */
  edit(text: string, inputType: string, replaced?: Range): void {
    this.#earlier.set(this.#current.text, this.#current);
    const restored = inputType.startsWith("history") ? this.#earlier.get(text) : undefined;
    this.#take(restored ?? afterEdit(this.#current, text, replaced));
    this.isTyping = true;
  }

  /** For an entered number with more digits than the format allows, the nearest that it does allow. */
  roundingFor(number: string): string | undefined {
    const allowed = this.isEdited ? rounded(number, this.display, this.hasStep) : number;
    return compareDecimals(allowed, number) ? allowed : undefined;
  }

  #take(next: DecoratedText): void {
    const { locale, options } = this.display;
    const readings = meantTexts(next).map((text: string) => readNumber(text, locale, options));
    this.#current = next;
    this.#reading = readings.find(({ problem }: NumberReading) => !problem) ?? (readings[0] as NumberReading);
    this.isEdited = true;
  }
}

export const entryOf: (host: NumberHost) => Entry = perHost(() => new Entry());

export const textOf = ({ service }: NumberHost): string => service.context.get("value");

export const readingOf = (host: NumberHost): NumberReading => entryOf(host).read(textOf(host));
