/** The types of the options that `declaration.ts` names. */
import type { CustomRules } from "../schema/custom.js";
import type { Data } from "../values/paths.js";

export type Verdict = string | false | true | Error | { message: string; args?: Data } | null | undefined;

export type Validator = (
  value: unknown,
  context: { data: Data; path: string; signal: AbortSignal },
) => Verdict | Promise<Verdict>;

/** By path, or by a pattern with `*`. */
export type Validators = Record<string, Validator | Validator[]>;

/** Whether an element shows. `value` is that at its `data-visible-when`, and `data` has what is not hidden. */
export type Condition = (value: unknown, context: { data: Data; path: string }) => unknown;

export interface FormOptions extends CustomRules {
  locale?: string;
  schema?: string | object;
  schemaSrc?: string;
  engine?: "ajv" | "interpreter";
  json?: string;
  errors?: string;
  prefix?: string;
  submit?: "fetch" | "json";
  submitMethod?: "post" | "put" | "patch" | "delete";
  validateInitially?: boolean;
  validateContinuously?: boolean;
  sessionStorageId?: string;
  draftRecord?: string;
  discardDraft?: boolean;
  guard?: string | boolean;
  unsaved?: boolean;
  fileItems?: boolean;
  validators?: Validators;
  conditions?: Record<string, Condition>;
  transformIn?: Record<string, (value: unknown) => unknown>;
  transformOut?: Record<string, (value: unknown) => unknown>;
  countPathTransform?: Record<string, (row: { value: unknown; index: number }) => unknown>;
  showOpenButtonWhen?: Record<string, (list: unknown[]) => unknown>;
}

export interface ListOptions {
  path?: string;
  minItems?: number;
  maxItems?: number;
  keepItems?: number;
  required?: boolean;
  limit?: number;
  reverse?: boolean;
  countPath?: string;
  countPathLimit?: number;
  totalInput?: string;
  orderField?: string;
  containerMode?: "auto" | "view" | "edit";
  emptyValue?: string;
  showOpenButtonWhen?: "has-rows" | "always" | "never";
  animate?: boolean;
}
