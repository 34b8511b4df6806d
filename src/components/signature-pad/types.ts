import type * as zag from "@zag-js/signature-pad";
import type { Host, Types } from "../../core/declaration.js";

export type Props = zag.Props & { form?: string; invalid?: boolean };
export interface Api extends zag.Api {
  /** What is posted: a PNG data URL, or nothing. */
  value: string;
  /** Shows a picture, such as an earlier signature, until the visitor draws or clears. */
  setValue(url: string): void;
  setPaths(paths: string[]): void;
}
export type SignaturePad = Types<Props, Api, object, zag.Service>;
export type PadHost = Host<SignaturePad>;
