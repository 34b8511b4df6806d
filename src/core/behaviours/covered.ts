import type { PartProps } from "../declaration.js";
import { adoptSheet } from "../runtime/base-style.js";

const COVERED = "data-partwise-covered";
/** None of these properties is inherited, so a control's own inner elements need no new style. */
const COVER =
  `[${COVERED}]{position:absolute!important;width:1px!important;height:1px!important;margin:-1px!important;` +
  "padding:0!important;border:0!important;overflow:hidden;clip-path:inset(50%)}";

/** The props that put an element out of sight, and leave it within reach of screen readers, the keyboard and validation. */
export function covered(element: Element): PartProps {
  adoptSheet(element, COVER);
  return { [COVERED]: true };
}
