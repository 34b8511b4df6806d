import { DRAGGED_STYLE, scrollsAcross } from "../../core/behaviours/dragged.js";
import { positive } from "../../core/behaviours/numbers.js";
import type { IdleDeclaration, IdleHost, Part } from "../../core/declaration.js";
import { safeId } from "../../core/runtime/names.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { tableOf } from "../../core/runtime/parts.js";
import { ensurePanels, nameOfHandle, nameParts, parts, type Splitter, sizes } from "./parts.js";

/** A panel's size and limits, as percentages. */
interface Share {
  part: Part<Splitter>;
  id: string;
  size: number;
  min: number;
  max: number;
}

/** Sums of thirds and the like are not exact. */
const TOLERANCE = 1e-9;

const sum = (numbers: number[]): number => numbers.reduce((total: number, each: number) => total + each, 0);

/** Returns nothing where the machine would measure, sort, collapse or correct the panels. */
function sharesOf(host: IdleHost<Splitter>): Share[] | undefined {
  const panels = host.parts("panel");
  const declared = host.options.size ?? host.options.defaultSize;
  // A length is no number, and so fails every comparison below.
  const given = panels.map(({ item }, index) => (declared ? declared[index] : item.size));
  const known = given.filter((size) => size !== undefined).map(Number);
  const rest = (100 - sum(known)) / (panels.length - known.length);
  const shares = panels.map((part: Part<Splitter>, index: number) => ({
    part,
    id: part.id || safeId(`splitter:${host.id}:panel:${part.item.id}`),
    size: Number(given[index] ?? rest),
    min: Number(part.item.minSize ?? 0),
    max: Number(part.item.maxSize ?? 100),
  }));
  const isPlain = ({ part: { item }, size, min, max }: Share): boolean =>
    size >= min && size <= max && size > Number(item.collapsedSize ?? 0) && item.order === undefined;
  const isWhole = Math.abs(sum(shares.map(({ size }: Share) => size)) - 100) < TOLERANCE;
  return shares[1] && isWhole && shares.every(isPlain) ? shares : undefined;
}

function drawPanel(host: IdleHost<Splitter>, { part: { element, item }, id, size }: Share, index: number): void {
  const { orientation = "horizontal" } = host.options;
  const axis = orientation === "horizontal" ? "Width" : "Height";
  const percent = (limit: unknown): string | undefined => (limit === undefined ? undefined : `${limit}%`);
  host.draw("panel", element, {
    id,
    "data-orientation": orientation,
    "data-id": item.id,
    "data-index": index,
    style: {
      flexBasis: 0,
      flexGrow: size.toPrecision(3),
      flexShrink: 1,
      [`min${axis}`]: percent(item.minSize),
      [`max${axis}`]: percent(item.maxSize),
      overflow: "auto",
    },
  });
}

function drawHandle(host: IdleHost<Splitter>, handle: Part<Splitter>, shares: Share[]): void {
  const { element, item, id } = handle;
  const { orientation = "horizontal" } = host.options;
  const isRow = orientation === "horizontal";
  const index = shares.findIndex(({ part }: Share) => item.id.startsWith(`${part.item.id}:`));
  const [before, after] = shares.slice(index) as [Share, Share];
  const others = shares.filter((share: Share) => share !== before);
  host.draw("resize-trigger", element, {
    id,
    role: "separator",
    tabIndex: item.disabled ? undefined : 0,
    ...nameOfHandle(host, handle),
    "aria-controls": `${before.id} ${after.id}`,
    "aria-orientation": isRow ? "vertical" : "horizontal",
    "aria-valuenow": Math.round(before.size),
    "aria-valuemin": Math.round(Math.max(before.min, 100 - sum(others.map(({ max }: Share) => max)))),
    "aria-valuemax": Math.round(Math.min(before.max, 100 - sum(others.map(({ min }: Share) => min)))),
    "data-orientation": orientation,
    "data-id": item.id,
    "data-disabled": item.disabled,
    style: {
      ...DRAGGED_STYLE,
      ...scrollsAcross(orientation),
      flex: "0 0 auto",
      [isRow ? "minHeight" : "minWidth"]: 0,
      ...(item.disabled ? { pointerEvents: "none" } : { cursor: isRow ? "col-resize" : "row-resize" }),
    },
  });
}

function idle(host: IdleHost<Splitter>): boolean {
  ensurePanels(host);
  host.scan(parts);
  nameParts(host);
  const shares = sharesOf(host);
  const handles = host.parts("resize-trigger");
  if (!shares || handles.some(({ item }: Part<Splitter>) => !item.id)) return false;
  inheritLocale(host);
  const { orientation = "horizontal" } = host.options;
  const root = host.first("root");
  host.draw("root", root, {
    "data-orientation": orientation,
    style: {
      display: "flex",
      flexDirection: orientation === "horizontal" ? "row" : "column",
      overflow: "hidden",
      ...(root !== host.element && { width: "100%", height: "100%" }),
    },
  });
  for (const [index, share] of shares.entries()) drawPanel(host, share, index);
  for (const handle of handles) drawHandle(host, handle, shares);
  for (const { name, element, item } of host.parts("resize-trigger-indicator")) {
    host.draw(name, element, { "data-orientation": orientation, "data-disabled": item.disabled });
  }
  return true;
}

const declaration: IdleDeclaration<Splitter> = {
  options: {
    /** The size of each panel. This applies at the start, and whenever you change it. @default none */
    size: sizes,
    /** The size of each panel at the start. @default the panels' own `data-size`, else equal shares */
    defaultSize: sizes,
    /** Whether the panels lie side by side or one above the other. */
    orientation: ["horizontal", "vertical"],
    /**
     * How far an arrow key moves a handle, as a percentage of the splitter. With Shift, it is always 10.
     * @default `1`
     */
    keyboardResizeBy: positive,
    /** Limits for the panels, each with the `id` of its panel. They win over the panels' attributes. @default none */
    panels: "script",
    /**
     * A registry from Zag that several splitters share, so that one drag moves their handles where they meet.
     * @default none
     */
    registry: "script",
    /** Has no effect, because the splitter writes no style element. @default none */
    nonce: "script",
    /** The sizes have changed. This fires throughout a drag. */
    onResize: "event",
    /** The visitor has started to move a handle. */
    onResizeStart: "event",
    /** The visitor has finished moving a handle. */
    onResizeEnd: "event",
    /** A panel has collapsed. */
    onCollapse: "event",
    /** A collapsed panel has opened again. */
    onExpand: "event",
  },
  observe: Object.values(parts).flatMap(({ options = {} }) => [...tableOf(options).keys()]),
  commands: [
    /** Whether the visitor is dragging a handle. */
    "dragging",
    /** Whether the panels lie side by side or one above the other. */
    "orientation",
    /** Gives the id and the limits of each panel. */
    "getPanels",
    /** Gives the limits of one panel. */
    "getPanelById",
    /** Gives the panels and the handles between them, in order. */
    "getItems",
    /** Gives the size of each panel, as a percentage. */
    "getSizes",
    /** Sets the size of each panel. */
    "setSizes",
    /** Another name for `set-sizes`. */
    "setSize",
    /** Brings back the sizes from the start. */
    "resetSizes",
    /** Collapses a collapsible panel. */
    "collapsePanel",
    /** Opens a collapsed panel again. */
    "expandPanel",
    /** Sets the size of one panel as a percentage, within its limits. */
    "resizePanel",
    /** Gives the size of one panel, as a percentage. */
    "getPanelSize",
    /** Tells whether a panel is collapsed. */
    "isPanelCollapsed",
    /** Tells whether a panel is not collapsed. */
    "isPanelExpanded",
    /** Gives a key that stands for this set of panels, under which sizes can be stored. */
    "getLayout",
    /** Tells whether a handle is dragged, focused or disabled. Its id is those of its two panels, as in `a:b`. */
    "getResizeTriggerState",
    /** Gives the attributes for the mark inside a handle. */
    "getResizeTriggerIndicator",
  ],
  idle,
};

export default declaration;
