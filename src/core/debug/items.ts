/** Checks the keys of the items in a JSON script. Items may have keys of their own, so most unknown ones are left alone. */
import { type DataNode, toTree } from "../json/nodes.js";
import { parseJson } from "../json/parse.js";
import { findScript } from "../json/scripts.js";
import { unfenced } from "../runtime/ownership.js";
import { listed, nearest } from "./spelling.js";
import type { Subject } from "./subject.js";

const IDS = ["id", "value", "pk"];
const LABELS = ["name", "label", "text"];
const OTHERS = ["children", "disabled", "href", "selected", "checked", "shortcut", "closeOnSelect", "hasChildren"];
const TYPES = ["separator", "header", "group"];
const LISTS = /^(items|options|choices|nodes|submenu|child|subitems)$/i;

/** Enough to show a slip, which a server repeats in every item. */
const MOST_ITEMS = 500;

const read = new WeakMap<Element, [text: string, nodes: DataNode[]]>();

/** The nodes that were written as objects. The host has reported JSON that cannot be read. */
function nodesIn(script: HTMLScriptElement): DataNode[] {
  if (read.get(script)?.[0] !== script.text) {
    const nodes: DataNode[] = [];
    read.set(script, [script.text, nodes]);
    try {
      nodes.push(...(toTree(parseJson(script.text, true), () => undefined).children?.slice(0, MOST_ITEMS) ?? []));
    } catch {
      return nodes;
    }
    for (const { children = [] } of nodes) nodes.push(...children.slice(0, MOST_ITEMS - nodes.length));
  }
  return read.get(script)?.[1] ?? [];
}

/** The keys that the author's templates ask for. */
function keysInTemplates(host: Element): string[] {
  return unfenced<HTMLTemplateElement>(host, "template")
    .flatMap(({ content }) => [...content.querySelectorAll("*")].flatMap(({ attributes }) => [...attributes]))
    .filter(({ name }: Attr) => /^data-(text$|item-text$|attr-)/.test(name))
    .map(({ value }: Attr) => value.trim().split(".")[0] as string);
}

function problemOf({ id, name, source, children }: DataNode, used: string[]): string | undefined {
  const lacking = (names: string[]): string[] => (names.some((each: string) => each in source) ? [] : names);
  const wanted = [...lacking(IDS), ...lacking(LABELS), ...OTHERS.filter((each: string) => !(each in source))];
  const own = Object.keys(source).filter((key: string) => ![...IDS, ...LABELS, ...OTHERS, ...used].includes(key));
  for (const key of own) {
    const isList = !children && LISTS.test(key) && Array.isArray(source[key]);
    const meant = isList ? "children" : nearest(key, wanted);
    if (meant) return `"${key}" is no key of an item; did you mean "${meant}"?`;
  }
  if (!id && !name && !children && source.type && !TYPES.includes(`${source.type}`))
    return `an item has only the type "${source.type}"; expected "separator", or an id or a name`;
  const texts = own.filter((key: string) => typeof source[key] === "string" && /\p{L}/u.test(source[key]));
  if (name === id && lacking(LABELS).length && texts.length && !used.length && !source.type)
    return `items show their ids, because "${texts[0]}" is no key of an item; expected ${listed(LABELS)}`;
}

export function checkItems({ element, name, parts, options, report }: Subject): void {
  const key = options.json;
  const script = parts["item-text"] && typeof key === "string" && findScript(element, name, key);
  if (!script) return;
  const nodes = nodesIn(script);
  const used = keysInTemplates(element);
  const problems = new Set(nodes.flatMap((node: DataNode) => problemOf(node, used) ?? []));
  for (const problem of problems) report(`in the script "${key}", ${problem}`);

  const present = new Set([...IDS, ...LABELS, ...nodes.flatMap(({ source }: DataNode) => Object.keys(source))]);
  for (const wanted of used) {
    const meant = nearest(wanted, present);
    // A template may spell a key with hyphens.
    if (meant && !wanted.includes("-"))
      report(`its template asks for "${wanted}", which no item has; did you mean "${meant}"?`);
  }
}
