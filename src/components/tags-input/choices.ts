/** The options that the server printed in a `<select>`. A tag shows its option's label, and posts its value. */
import type { PartProps } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { overwrite } from "../../core/runtime/ledger.js";
import { perHost } from "../../families/entry/per-host.js";
import type { TagsHost } from "./types.js";

const folded = (label: string): string => label.normalize("NFKC").toLowerCase();

export class Choices {
  readonly #byValue = new Map<string, HTMLOptionElement>();
  readonly #byLabel = new Map<string, HTMLOptionElement>();
  readonly #byFoldedLabel = new Map<string, HTMLOptionElement>();

  read(native?: HTMLElement): void {
    for (const table of [this.#byValue, this.#byLabel, this.#byFoldedLabel]) table.clear();
    // Backwards, so that the first of two like options is the one that is found.
    for (const option of [...((native as HTMLSelectElement | undefined)?.options ?? [])].reverse()) {
      if (isGenerated(option)) continue;
      // Its text would be its value, and a browser that translates the page rewrites the text.
      if (!option.hasAttribute("value")) overwrite(option, [["value", option.value]]);
      this.#byValue.set(option.value, option);
      this.#byLabel.set(option.label, option);
      this.#byFoldedLabel.set(folded(option.label), option);
    }
  }

  withValue(value: string): HTMLOptionElement | undefined {
    return this.#byValue.get(value);
  }

  /** The option that a visitor means by a text. */
  named(text: string): HTMLOptionElement | undefined {
    return this.#byLabel.get(text) ?? this.#byFoldedLabel.get(folded(text)) ?? this.#byValue.get(text);
  }

  labelOf(value: string): string {
    return this.#byValue.get(value)?.label || value;
  }

  /** Only an option's label may be translated with the page. Any other tag is posted as it reads. */
  textProps(value: string): PartProps {
    return { children: this.labelOf(value), translate: this.withValue(value) ? undefined : "no" };
  }
}

export const choicesOf: (host: TagsHost) => Choices = perHost(() => new Choices());
