/** Makes a combobox a field: it takes its name, value and flags from the control that the author wrote. */

import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { around, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { ensureNote, redirectPress } from "../../families/collection/dropdown.js";
import { listOf } from "../../families/collection/model.js";
import { blankLabelOf, selectOf } from "../../families/collection/native-options.js";
import type { Combobox, ComboboxHost, ComboboxProps } from "./types.js";

export function comboboxField(host: ComboboxHost): Hooks<Combobox> {
  const list = listOf(host);
  const input = (): HTMLInputElement => host.first("input") as HTMLInputElement;

  // The author's input has lost its name to the select, and a browser adds the direction only for a named one.
  host.listen(
    host.element.getRootNode(),
    "formdata",
    (event: Event) => {
      const { dirName, form } = input();
      const isPosted = form === event.target && host.prop("name") && !host.prop("disabled");
      if (dirName && isPosted) (event as FormDataEvent).formData.append(dirName, getComputedStyle(input()).direction);
    },
    true,
  );

  return {
    prepare(): void {
      const text = host.find("input")[0] as HTMLElement;
      const isShort = isGenerated(text) || !authored(text, "data-part");
      const control = host.ensure("control", { tag: isShort ? "div" : undefined, place: around(text) });
      if (control && isGenerated(control)) {
        for (const name of ["clear-trigger", "trigger"]) host.ensure(name, { tag: "button", within: control });
      }
      ensureNote(host, "empty");
    },
    props(props: Partial<ComboboxProps>): void {
      const text = input();
      const printed = authored(text, "value");
      props.name ??= authored(text, "name") ?? undefined;
      props.form ??= authored(text, "form") ?? undefined;
      for (const flag of ["required", "disabled", "readOnly"] as const) {
        if (authored(text, flag.toLowerCase()) !== null) props[flag] ??= true;
      }
      // Text that the input starts with is the value, where any text can be.
      const custom =
        props.allowCustomValue && !props.multiple && (host.options.inputValue ?? host.options.defaultInputValue);
      const isOnlyControl = !props.name && isGenerated(selectOf(host) as HTMLElement);
      if (custom) list.printed = [custom];
      else if (authored(text, "name") || (printed && isOnlyControl)) list.printed = printed ? [printed] : [];
      // The server's text shows and posts, also when no item has it.
      if (printed && list.printed?.[0] === printed && !list.remembered.has(printed))
        list.remembered.set(printed, { value: printed, label: printed });
      props.placeholder ??= authored(text, "placeholder") ?? blankLabelOf(selectOf(host));
      // Someone who came for a drop-down expects a click to open it.
      if (isGenerated(text)) props.openOnClick ??= true;
      list.acceptsAny = list.isRemote || !!props.allowCustomValue;
      list.sensitivity = props.sensitivity;
    },
    part({ name }: Part<Combobox>, props: PartProps): void {
      if (name === "hidden-select") redirectPress(host, props);
      if (name !== "input") return;
      Object.assign(props, { name: false, required: false, "aria-required": props.required || undefined });
    },
  };
}
