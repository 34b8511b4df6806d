/** What generated lists need to be usable without the theme. Parts that the author wrote are left to them. */

import { adoptRules } from "../../core/runtime/base-style.js";
import { GLYPHS } from "./idle.js";

const MADE = "[data-partwise-made]";
const POPUP = `[data-part=positioner]>[data-part=content]${MADE}`;
const TREE = `[data-scope=tree-view]${MADE}`;

const RULES = `
[data-windowed]{max-block-size:min(20rem,var(--available-height,20rem));overflow:hidden auto;overflow-anchor:none}
[data-spacer]${MADE}{flex:none}
${POPUP}{box-sizing:border-box;max-block-size:var(--available-height);overflow:auto;border:1px solid;
background:Canvas;color:CanvasText}
[data-part=content]${MADE} [data-part=item]{display:block;padding-inline:.25em;cursor:default}
[data-part=content]${MADE} [data-part=item-group-label]{font-weight:bold}
[data-part=content]${MADE} [data-part=item][data-highlighted]{outline:1px dotted;outline-offset:-1px}
[data-part=content]${MADE} [data-part=item][data-disabled]{color:GrayText}
[data-scope=cascade-select][data-part=content]${MADE}{display:flex}
[data-part=content]${MADE} [data-part=item-indicator]:empty::before{content:"✓"}
${GLYPHS}
${TREE} [data-part=branch-content]{padding-inline-start:1em}
${TREE}[data-part=item]{display:block}
${TREE}[data-part=item][data-selected],${TREE}>[data-selected]{font-weight:bold}
${TREE} [data-part=branch-indicator]:empty::before{content:"▸"}
${TREE} [data-part=branch-indicator][data-state=open]:empty::before{content:"▾"}
${TREE} [data-part=node-checkbox]:empty::before{content:"☐"}
${TREE} [data-part=node-checkbox][data-state=checked]:empty::before{content:"☑"}
${TREE} [data-part=node-checkbox][data-state=indeterminate]:empty::before{content:"⊟"}`;

export const adoptListStyle = (element: Element): void => adoptRules(element, RULES);
