/** What `configure` takes for a form. The callbacks also give the events their types. */

import type { FormOptions } from "../markup/options.js";
import type { Data } from "../values/paths.js";
import type { FormError } from "./api.js";

export interface FormProps extends FormOptions {
  translations?: string;
  fallbackLocale?: string;
  onChange?(detail: { path?: string; value?: unknown; data: Data }): void;
  onDirtyChange?(detail: { dirty: boolean }): void;
  onInvalid?(detail: { data: Data; errors: FormError[] }): void;
  onSubmit?(detail: { data: Data; submitter: HTMLElement | null }): void;
  onSuccess?(detail: { status: number; response: unknown; redirect?: string }): void;
  onFailure?(detail: { status: number; response: unknown }): void;
}
