/** A field whose text is laid out as it is typed, and read into the value that its native control posts. */
import type { Host, Options, Types } from "../../core/declaration.js";
import { type FieldProps, fieldOptions } from "../entry/options.js";

/** A text with its separators in place. */
export interface Arranged {
  text: string;
  /** Where the visitor's own characters stand in it. */
  slots: number[];
}

export interface Reading {
  /** What the control holds for a text, also for one that is refused. */
  value: string;
  /** Why the text cannot be sent. */
  problem?: string;
}

/** What a kind knows about its texts. No method may drop a letter or a digit. */
export interface Format {
  /** Returns nothing for a text that further typing cannot mend. */
  arrange(text: string): Arranged | undefined;
  /** A text without the separators that mean something only in their own place. */
  loosen(text: string): string;
  read(text: string): Reading;
  /** The text to show for a value that the server printed. */
  show(value: string): string;
  /** The text to show once the visitor has finished. */
  finish(text: string): string;
}

export interface ValueDetails {
  value: string;
}

export interface FormattedProps extends FieldProps {
  value?: string;
  defaultValue?: string;
  onValueChange?(details: ValueDetails): void;
  onValueCommit?(details: ValueDetails): void;
}

export interface FormattedApi {
  value: string;
  inputValue: string;
  invalid: boolean;
  setValue(value: string): void;
  clearValue(): void;
  focus(): void;
}

export interface ValueService {
  context: { get(key: "value"): string; set(key: "value", value: string): void };
}

export type Formatted<Props = object, Api = object> = Types<
  FormattedProps & Props,
  FormattedApi & Api,
  object,
  ValueService
>;
export type FormattedHost = Host<Formatted>;

export const formattedOptions: Options<FormattedProps> = {
  /** The value of the field. This applies at the start, and whenever you change it. @default none */
  value: "text",
  /** The value at the start. @default the native input's */
  defaultValue: "text",
  ...fieldOptions,
  /** The value has changed. This fires for each edit. */
  onValueChange: "event",
  /** The visitor has left an edited field, or has pressed Enter in it. */
  onValueCommit: "event",
};

export const FORMATTED_COMMANDS = [
  /** What the field posts. */
  "value",
  /** The text that the input shows. */
  "inputValue",
  /** Whether the field refuses the text in the input, or is marked as invalid. */
  "invalid",
  /** Sets the value. */
  "setValue",
  /** Empties the field. */
  "clearValue",
  /** Moves the focus to the input. */
  "focus",
] as const;
