import type { Host } from "../../core/declaration.js";
import type { Arranged, Formatted } from "../../families/formatted/types.js";

export interface MaskProps {
  mask?: string;
  unmask?: boolean;
  uppercase?: boolean;
}

export type MaskedInput = Formatted<MaskProps>;
export type MaskedHost = Host<MaskedInput>;

export interface Fit extends Arranged {
  isComplete: boolean;
}

export interface Mask {
  /** Returns nothing for a text that is not the start of a value. */
  fit(text: string): Fit | undefined;
  /** The key of the message that refuses a text. */
  message: string;
  example?: string;
  isNumeric: boolean;
  hasCapitals: boolean;
}
