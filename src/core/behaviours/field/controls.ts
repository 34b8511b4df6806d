/** Reads and writes each sort of native control. A value is the list of strings that the control stands for. */
import { isEqual } from "@zag-js/utils";
import type { AnyTypes, Part } from "../../declaration.js";
import { restoreCaret } from "../../runtime/caret.js";
import { authored, GENERATED, overwrite } from "../../runtime/ledger.js";
import { setUnwatched } from "./assignment.js";

export type Control = Part<AnyTypes>;

export interface ControlIo {
  read(controls: Control[]): string[];
  write(controls: Control[], values: string[]): void;
  /** The values that the server printed. */
  printed(controls: Control[]): string[];
  /** Sets what `form.reset()` goes back to. */
  setDefaults(controls: Control[], values: string[]): void;
}

interface Choice {
  element: HTMLElement;
  value: string;
}

/** Controls that are lists of things to tick or select. */
function choices(flag: "checked" | "selected", choicesOf: (controls: Control[]) => Choice[]): ControlIo {
  const flags = (element: HTMLElement): Record<string, boolean> => element as unknown as Record<string, boolean>;
  const valuesWhere = (controls: Control[], test: (element: HTMLElement) => unknown): string[] =>
    choicesOf(controls).flatMap(({ element, value }: Choice) => (test(element) ? [value] : []));
  return {
    read: (controls: Control[]) => valuesWhere(controls, (element) => flags(element)[flag]),
    printed: (controls: Control[]) => valuesWhere(controls, (element) => authored(element, flag) !== null),
    write(controls: Control[], values: string[]): void {
      // Two choices may share a value, and the one that is chosen must stay so.
      if (
        isEqual(
          valuesWhere(controls, (element) => flags(element)[flag]),
          values,
        )
      )
        return;
      const chosen = new Set(values);
      for (const { element, value } of choicesOf(controls)) {
        if (flags(element)[flag] !== chosen.has(value)) setUnwatched(element, flag, chosen.has(value));
      }
    },
    setDefaults(controls: Control[], values: string[]): void {
      if (
        isEqual(
          valuesWhere(controls, (element) => element.hasAttribute(flag)),
          values,
        )
      )
        return;
      const chosen = new Set(values);
      for (const { element, value } of choicesOf(controls)) overwrite(element, [[flag, chosen.has(value) ? "" : null]]);
    },
  };
}

/** Checkboxes and radio buttons. One that is no repeated part has the value `on`. */
export const checkables: ControlIo = choices("checked", (controls: Control[]) =>
  controls.map(({ element, item }: Control) => ({ element, value: (item as Partial<Choice>).value ?? "on" })),
);

const options: ControlIo = choices("selected", ([select]: Control[]) =>
  [...((select?.element as HTMLSelectElement | undefined)?.options ?? [])].map((element: HTMLOptionElement) => ({
    element,
    value: element.value,
  })),
);

/** One `<select>`. */
export const selectOptions: ControlIo = {
  ...options,
  printed(controls: Control[]): string[] {
    const values = options.printed(controls);
    const select = controls[0]?.element as HTMLSelectElement | undefined;
    if (values.length || !select || select.multiple) return values;
    // With nothing selected, a drop-down shows and posts its first option.
    const first = select.querySelector<HTMLOptionElement>("option:not([disabled])");
    return first ? [first.value] : [];
  },
};

/** The options that were generated in the controls, as a text to compare. */
export function madeOptions(controls: Control[]): string {
  const made = controls.flatMap(({ element }) => [...element.querySelectorAll<HTMLOptionElement>(`[${GENERATED}]`)]);
  return JSON.stringify(made.map(({ value }: HTMLOptionElement) => value));
}

/** Blank inputs at the end are left out; those before a filled one keep their place. */
function trimmed(values: string[]): string[] {
  return values.slice(0, values.findLastIndex(Boolean) + 1);
}

/** Inputs that hold text, one value each. */
export const inputs: ControlIo = {
  read: (controls: Control[]) => trimmed(controls.map(({ element }) => (element as HTMLInputElement).value)),
  printed: (controls: Control[]) => trimmed(controls.map(({ element }) => authored(element, "value") ?? "")),
  write(controls: Control[], values: string[]): void {
    controls.forEach(({ element }: Control, index: number) => {
      const input = element as HTMLInputElement;
      // Any assignment ends the browser's undo history and its check of `minlength`.
      if (input.value !== (values[index] ?? "")) setUnwatched(input, "value", values[index] ?? "");
      restoreCaret(input);
    });
  },
  setDefaults(controls: Control[], values: string[]): void {
    controls.forEach(({ element }: Control, index: number) => {
      overwrite(element, [["value", values[index] ?? null]]);
    });
  },
};
