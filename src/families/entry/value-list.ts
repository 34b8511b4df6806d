/** Posts any number of free values, one entry each: inputs take the first, and a `<select multiple>` the rest. */

import { type Control, type ControlIo, inputs } from "../../core/behaviours/field/controls.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";

const isSelect = ({ element }: Control): boolean => element.localName === "select";
const inputsOf = (controls: Control[]): Control[] => controls.filter((control: Control) => !isSelect(control));
const selectOf = (controls: Control[]): HTMLSelectElement | undefined =>
  controls.find(isSelect)?.element as HTMLSelectElement | undefined;

function valuesWhere(controls: Control[], test: (option: HTMLOptionElement) => boolean): string[] {
  return [...(selectOf(controls)?.options ?? [])].filter(test).map(({ value }: HTMLOptionElement) => value);
}

/** Marks options for the values, in their order. It adds options where it must, and never moves the author's. */
function mark(controls: Control[], values: string[], set: (option: HTMLOptionElement, on: boolean) => void): void {
  const select = selectOf(controls);
  if (!select) return;
  let next = inputsOf(controls).length;
  for (const option of [...select.options]) {
    const isNext = option.value === values[next];
    set(option, isNext);
    if (isNext) next++;
    else if (isGenerated(option) && !option.selected && !option.defaultSelected) option.remove();
  }
  // A browser does not post a disabled option, and so must not post the one that takes its place.
  const barred = new Set(
    Array.from(select.querySelectorAll("option[disabled]"), (option) => (option as HTMLOptionElement).value),
  );
  for (const value of values.slice(next)) {
    const option = element("option", { value, disabled: barred.has(value) }, value);
    set(select.appendChild(generated(option)), true);
  }
}

export const valueList: ControlIo = {
  read: (controls: Control[]) => [
    ...inputs.read(inputsOf(controls)).filter(Boolean),
    ...valuesWhere(controls, (option) => option.selected),
  ],
  printed: (controls: Control[]) => [
    ...inputs.printed(inputsOf(controls)).filter(Boolean),
    ...valuesWhere(controls, (option) => authored(option, "selected") !== null),
  ],
  write(controls: Control[], values: string[]): void {
    inputs.write(inputsOf(controls), values);
    mark(controls, values, (option, on) => {
      option.selected = on;
    });
  },
  setDefaults(controls: Control[], values: string[]): void {
    inputs.setDefaults(inputsOf(controls), values);
    mark(controls, values, (option, on) => overwrite(option, [["selected", on ? "" : null]]));
  },
};
