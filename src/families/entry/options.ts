import type { Options } from "../../core/declaration.js";

export interface FieldProps {
  name?: string;
  form?: string;
  disabled?: boolean;
  readOnly?: boolean;
  required?: boolean;
  invalid?: boolean;
}

export const fieldOptions: Options<FieldProps> = {
  name: "string",
  form: "string",
  disabled: "boolean",
  readOnly: "boolean",
  required: "boolean",
  invalid: "boolean",
};
