import type * as zag from "@zag-js/tabs";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface TabsProps extends zag.Props {
  hash?: boolean | "push";
  listLabel?: string;
}

export type Tabs = Types<TabsProps, zag.Api, zag.TriggerProps, zag.Service>;
export type TabsHost = Host<Tabs>;
export type TabsPart = Part<Tabs>;
