/** The `hidden-input` parts of a running field: their props, and how they are read. */

import type { AnyTypes, Host, Part, PartProps } from "../../core/declaration.js";
import { element } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { NATIVE } from "./native-parts.js";
import type { FieldProps } from "./options.js";

export * from "./native-parts.js";

/** The props of a control. What the host's options do not say stays as the author wrote it. */
export function nativeProps<T extends AnyTypes>(_: T["api"], part: Part<T>, host: Host<T>): PartProps {
  const { name, form, disabled, readOnly, required } = host.options as FieldProps;
  const first = host.first(NATIVE) ?? part.element;
  const own = (attribute: string): string | undefined =>
    authored(part.element, attribute) ?? authored(first, attribute) ?? undefined;
  const isRemainder = part.element !== first && part.element.matches("select");
  return {
    name: name ?? own("name"),
    form: form ?? own("form"),
    disabled: disabled ?? (own("disabled") === undefined ? undefined : true),
    readOnly: part.element.matches("input") ? readOnly : undefined,
    required: isRemainder ? undefined : required,
  };
}
