/**
 * Fills in and changes the numbers in a row. The template shows where they are, and the row's own attributes say what
 * they are now, so a row that the server printed or a snapshot brought back is renumbered like any other.
 */
import { isElement, isText } from "../../core/runtime/dom.js";
import { HOSTS } from "../../core/runtime/ownership.js";
import type { List } from "../fields/types.js";
import { all, type Control, setAttribute } from "../markup/dom.js";
import { claim, INDEX, PLACEHOLDER, reindex } from "./names.js";

const REFERENCES =
  /^(name|dirname|id|for|list|headers|commandfor|popovertarget|data-(name|total-input|select-all)|aria-(labelledby|describedby|controls))$/;

interface Pattern {
  /** What comes before the index in names and ids. */
  stems: string[];
  /** The texts and attributes that hold a number, each after the sort of place that it is in. */
  texts: Array<[place: string, text: string]>;
}

const patterns = new WeakMap<Element, Pattern>();

/** Visits attributes and text, also in templates. `depth` counts the inner rows around a node. */
function walk(element: Element, visit: (node: Attr | Text, depth: number) => void, depth = 0): void {
  for (const attribute of element.attributes) visit(attribute, depth);
  if (element.localName === "textarea") return;
  if (element.localName === "template") patterns.delete(element);
  for (const child of ((element as HTMLTemplateElement).content ?? element).childNodes) {
    if (isText(child)) visit(child, depth);
    else if (isElement(child)) {
      const isRow =
        element.localName === "template" ||
        child.matches("[data-part=push-container],[data-part=array] [data-part=item]");
      const isInner =
        isRow && !element.closest(`${HOSTS},[data-part=array]`)?.matches(`${HOSTS}:not([data-part=array])`);
      walk(child, visit, depth + Number(isInner));
    }
  }
}

function placeOf(node: Attr | Text): string {
  if (isText(node)) return `${node.parentElement?.localName}`;
  // Among values, only the name tells ASP.NET's index from an id that happens to equal it.
  const name =
    node.name === "value" ? node.ownerElement?.getAttribute("name")?.replace(INDEX, "").replace(/\d/g, "") : "";
  return `${node.name} ${name}`;
}

export function patternOf({ template, items, keys }: List): Pattern {
  const item = template?.content.firstElementChild;
  if (!template || !item) {
    // With no template, the index is the first number after the array's own name.
    const name = items[0]?.element.querySelector("[name]")?.getAttribute("name") ?? "";
    const start = Math.max(0, name.indexOf(`${keys?.at(-1)}`));
    const length = name.slice(start).search(/(?<=\W)\d/);
    return { stems: length < 0 ? [] : [name.slice(0, start + length)], texts: [] };
  }
  let pattern = patterns.get(template);
  if (!pattern) {
    const found: Pattern = { stems: [], texts: [] };
    for (const isInner of [false, true]) {
      walk(item, (node: Attr | Text, depth: number) => {
        const text = node.nodeValue as string;
        if (depth > 0 !== isInner || !PLACEHOLDER.test(text)) return;
        if (!depth) found.texts.push([placeOf(node), text.replace(/\s+/g, " ").trim()]);
        if (!REFERENCES.test(node.nodeName)) return;
        for (const token of claim(text, depth, found.stems, "\0").split(
          /^(dir)?name$/.test(node.nodeName) ? "\n" : " ",
        )) {
          if (token.includes("\0")) found.stems.push(token.split("\0")[0] as string);
        }
      });
    }
    pattern = { ...found, stems: [...new Set(found.stems)].sort((a, b) => b.length - a.length) };
    patterns.set(template, pattern);
  }
  return pattern;
}

/** Replaces the placeholders in a row. */
export function stamp(row: HTMLElement, list: List, index: string, itemNo: number): void {
  walk(row, (node: Attr | Text, depth: number) => {
    const text = node.nodeValue as string;
    if (!PLACEHOLDER.test(text)) return;
    const filled = claim(text, depth, list.stems, index);
    node.nodeValue = depth ? filled : filled.replaceAll("{itemNo}", `${itemNo}`);
  });
}

let serial = 0;

/** An id with no number in it would repeat in every row. */
export function makeIdsUnique(row: HTMLElement): void {
  const ids = new Set([row, ...all(row, "[id]")].map(({ id }) => id).filter((id) => id && !PLACEHOLDER.test(id)));
  if (!ids.size) return;
  const suffix = `:${Date.now().toString(36)}${++serial}`;
  walk(row, (node: Attr | Text) => {
    if (!REFERENCES.test(node.nodeName) || /name$/.test(node.nodeName)) return;
    node.nodeValue = (node.nodeValue as string).replace(/\S+/g, (id: string) => (ids.has(id) ? id + suffix : id));
  });
}

export function renumber(row: HTMLElement, list: List, index: string, itemNo: number): void {
  const { index: oldIndex = index, itemNo: oldNo = `${itemNo}` } = row.dataset;
  if (oldIndex !== index || oldNo !== `${itemNo}`) {
    const { stems, texts } = patternOf(list);
    const fill = (text: string, one: string, other: string): string =>
      text.replace(INDEX, one).replaceAll("{itemNo}", other);
    const swaps = new Map(
      texts.map(([place, text]) => [`${place} ${fill(text, oldIndex, oldNo)}`, fill(text, index, `${itemNo}`)]),
    );
    walk(row, (node: Attr | Text, depth: number) => {
      const text = node.nodeValue as string;
      const swap = !depth && swaps.get(`${placeOf(node)} ${text.replace(/\s+/g, " ").trim()}`);
      const isValue =
        node.nodeName === "value" &&
        !/hidden|radio|checkbox|submit/.test(((node as Attr).ownerElement as Control).type);
      let next = text;
      if (swap && !isValue) next = text.replace(/\S(.*\S)?/s, () => swap);
      else if (REFERENCES.test(node.nodeName))
        next = text.replace(/\S+/g, (token: string) => reindex(token, stems, oldIndex, index));
      if (next !== text) node.nodeValue = next;
    });
  }
  setAttribute(row, "data-index", index);
  setAttribute(row, "data-item-no", itemNo);
}
