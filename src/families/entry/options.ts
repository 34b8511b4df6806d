import type { Options } from "../../core/declaration.js";

export interface FieldProps {
  name?: string;
  form?: string;
  disabled?: boolean;
  readOnly?: boolean;
  required?: boolean;
  invalid?: boolean;
}

/**
 * A field takes most of these from its native control, so a host that has one seldom needs them.
 * @shared Fields
 */
export const fieldOptions: Options<FieldProps> = {
  /** The name under which the field posts its value. @default the native control's */
  name: "string",
  /** The id of the form that the field belongs to, where it stands outside that form. @default the native control's */
  form: "string",
  /** Keeps the visitor from using the field. A disabled field posts nothing. @default the native control's */
  disabled: "boolean",
  /** Keeps the visitor from changing the value, which is still posted. @default the native control's */
  readOnly: "boolean",
  /** Stops the form from being sent while the field is empty. @default the native control's */
  required: "boolean",
  /** Marks the field as invalid, for the theme and for screen readers. @default `false` */
  invalid: "boolean",
};
