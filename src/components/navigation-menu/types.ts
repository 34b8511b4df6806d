import type * as zag from "@zag-js/navigation-menu";
import type { PositioningOptions } from "@zag-js/popper";
import type { BeforeCloseProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface NavigationProps extends zag.Props, BeforeCloseProps {
  positioning?: PositioningOptions;
  inline?: boolean;
}

export type Navigation = Types<NavigationProps, zag.Api, zag.ItemProps, zag.Service>;
export type NavigationHost = Host<Navigation>;
export type NavigationPart = Part<Navigation>;
