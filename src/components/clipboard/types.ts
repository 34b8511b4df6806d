import type * as zag from "@zag-js/clipboard";
import type { Types } from "../../core/declaration.js";

export interface Props extends zag.Props {
  target?: string;
  onCopyError?(details: { value: string }): void;
}

export type Clipboard = Types<Props, zag.Api, zag.IndicatorProps, zag.Service>;
