import type * as zag from "@zag-js/floating-panel";
import type { BeforeCloseProps } from "../../core/behaviours/popup-options.js";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface PanelProps extends zag.Props, BeforeCloseProps {
  topLayer?: boolean;
}

export type Panel = Types<PanelProps, zag.Api, zag.StageTriggerProps & zag.ResizeTriggerProps, zag.Service>;
export type PanelHost = Host<Panel>;
export type PanelPart = Part<Panel>;
