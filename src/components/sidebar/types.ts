import type * as zag from "@zag-js/dialog";
import type { BeforeCloseProps } from "../../core/behaviours/popup-options.js";
import type { Host, Types } from "../../core/declaration.js";
import type { outsideOptions } from "../../families/overlay/options.js";

export type SidebarState = "expanded" | "collapsed";

interface SidebarProps
  extends Pick<zag.Props, "onOpenChange" | "aria-label" | keyof typeof outsideOptions>,
    BeforeCloseProps {
  state?: SidebarState;
  collapse?: "rail" | "away";
  remember?: boolean;
  onStateChange?(details: { state: SidebarState }): void;
}

interface SidebarApi extends zag.Api {
  state: SidebarState;
  setState(state: SidebarState): void;
}

export type Sidebar = Types<SidebarProps, SidebarApi, object, zag.Service>;
export type SidebarHost = Host<Sidebar>;
