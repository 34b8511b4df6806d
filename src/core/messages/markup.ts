/** Turns the markers in a message into DOM nodes. Arguments are filled in afterwards, so they are never markup. */
import { type Arguments, interpolate } from "./format.js";

const MARKER =
  /\{br\}|`([^`]+)`|\*\*(.+?)\*\*|(?<![\p{L}\d_{])_(\S.*?)_(?![\p{L}\d_}])|\[([^[\]]+)\]\(((?:[^\s()]|\([^\s()]*\))+)\)|https?:\/\/(?:(?!\{br\})[^\s<>])*[\w/=#]/gu;

function wrap(tag: string, content: Node | string): HTMLElement {
  const element = document.createElement(tag);
  element.append(content);
  return element;
}

function link(target: string, content: Node | string, args: Arguments): Node | string {
  const href = interpolate(target, args, encodeURIComponent);
  const anchor = wrap("a", content) as HTMLAnchorElement;
  anchor.href = href;
  return /^(https?|mailto|tel):$/.test(anchor.protocol) || !href.includes(":") ? anchor : wrap("span", content);
}

export function toNodes(text: string, args: Arguments): DocumentFragment {
  const nodes = document.createDocumentFragment();
  let position = 0;
  const textUpTo = (end: number): void => {
    if (end > position) nodes.append(interpolate(text.slice(position, end), args));
  };
  for (const match of text.matchAll(MARKER)) {
    const [all, code, bold, italic, label, target] = match;
    textUpTo(match.index);
    position = match.index + all.length;
    if (code) nodes.append(wrap("code", interpolate(code, args)));
    else if (bold || italic) nodes.append(wrap(bold ? "strong" : "em", toNodes((bold ?? italic) as string, args)));
    else if (all === "{br}") nodes.append(document.createElement("br"));
    else nodes.append(link(target ?? all, interpolate(label ?? all, args), args));
  }
  textUpTo(text.length);
  return nodes;
}
