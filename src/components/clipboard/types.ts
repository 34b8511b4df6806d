import type * as zag from "@zag-js/clipboard";
import type { Types } from "../../core/declaration.js";

export interface Props extends zag.Props {
  /** The id of an element whose text is copied. */
  target?: string;
  onCopyError?(details: { value: string }): void;
}

export type Clipboard = Types<Props, zag.Api, zag.IndicatorProps, zag.Service>;
