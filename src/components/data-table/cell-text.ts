/** Reads what a cell says. */
import { isElement, isTag, isText, matches } from "../../core/runtime/dom.js";
import { GENERATED } from "../../core/runtime/ledger.js";

/** Popups and other things that are not in sight, and what a kind has drawn to repeat a native control. */
const UNSAID = `[hidden],[aria-hidden=true],[popover],dialog,[data-part$=content],[${GENERATED}=""],template,script,style,svg`;
/** These stand inside a word as readily as between two. */
const INLINE = /^(a|abbr|b|bdi|code|data|em|i|mark|s|span|strong|sub|sup|time|u|wbr)$/;
const WITHOUT_TEXT = /^(checkbox|radio|hidden|password|file|image)$/;

function textOfElement(element: Element): string {
  if (element.getAttribute(GENERATED) === "") return "";
  // A kind may hide the native control that holds its value.
  if (isTag(element, "select")) return Array.from(element.selectedOptions, ({ label }) => label).join(" ");
  if (isTag(element, "input") || isTag(element, "textarea"))
    return WITHOUT_TEXT.test(element.type) ? "" : element.value;
  if (matches(element, UNSAID)) return "";
  return isTag(element, "img") ? element.alt : textInside(element);
}

function textInside(parent: Element): string {
  let text = "";
  for (let node: Node | null = parent.firstChild; node; node = node.nextSibling) {
    if (isText(node)) text += node.data;
    else if (isElement(node)) text += INLINE.test(node.localName) ? textOfElement(node) : ` ${textOfElement(node)} `;
  }
  return text;
}

export function textOf(cell: Element): string {
  const text = (cell.firstElementChild ? textInside(cell) : cell.textContent).trim();
  return /[\t\n\r]| {2}/.test(text) ? text.replace(/\s+/g, " ") : text;
}

export interface CellValue {
  text: string;
  /** The server wrote it for a program to read, and so in no locale. */
  isPlain?: boolean;
}

/** What a cell is sorted by. */
export function sortValueOf(cell: Element | undefined): CellValue {
  if (!cell) return { text: "" };
  const own = cell.getAttribute("data-sort-value");
  if (own !== null) return { text: own.trim(), isPlain: true };
  if (!cell.firstElementChild) return { text: textOf(cell) };
  const holder = cell.querySelector("time[datetime],data[value],input[type=number],input[type=checkbox]");
  const isSaid = holder && (holder.localName === "input" || !cell.contains(holder.closest(UNSAID)));
  if (!isSaid) return { text: textOf(cell) };
  if (!isTag(holder, "input")) {
    return { text: `${holder.getAttribute("datetime") ?? holder.getAttribute("value")}`.trim(), isPlain: true };
  }
  if (holder.type === "number") return { text: holder.value, isPlain: true };
  return { text: textOf(cell) || `${Number(holder.checked)}` };
}
