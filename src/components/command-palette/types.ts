import type * as zag from "@zag-js/dialog";
import type { Host, Part, Types } from "../../core/declaration.js";
import type { FetchProps } from "../../families/collection/types.js";
import type { LayerProps, outsideOptions } from "../../families/overlay/options.js";

type DialogProps = Pick<
  zag.Props,
  | "open"
  | "defaultOpen"
  | "onOpenChange"
  | "aria-label"
  | "closeOnInteractOutside"
  | "finalFocusEl"
  | keyof typeof outsideOptions
>;

export interface PaletteProps extends DialogProps, LayerProps, FetchProps {
  keys?: string;
  placeholder?: string;
  src?: string;
  searchParam?: string;
  minLength?: number;
  debounce?: number;
  onSelect?(details: { value: string }): void;
  onInputValueChange?(details: { inputValue: string }): void;
}

interface PaletteApi extends zag.Api {
  inputValue: string;
  setInputValue(text: string): void;
  highlightedValue: string | null;
}

interface Item {
  value: string;
  keywords?: string;
  disabled?: boolean;
}

export type Palette = Types<PaletteProps, PaletteApi, Item, zag.Service>;
export type PaletteHost = Host<Palette>;
export type PalettePart = Part<Palette>;
