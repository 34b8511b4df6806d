/** Words what has become of a list, for a screen reader. */

import type { AnyTypes, Host } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isText } from "../../core/runtime/dom.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { listOf } from "./model.js";

/** A label around the whole control holds its options and parts too. */
function ownText(node: Node, control: HTMLElement): string {
  if (isText(node)) return node.data;
  if (node === control || (node as Element).matches?.(`select,[${GENERATED}]`)) return "";
  return Array.from(node.childNodes, (child: Node) => ownText(child, control)).join("");
}

function nameOf(control: HTMLElement): string {
  const root = control.getRootNode() as Document;
  const ids = control.getAttribute("aria-labelledby")?.split(" ");
  if (!ids && control.ariaLabel) return control.ariaLabel;
  const labels = ids?.flatMap((id: string) => root.getElementById(id) ?? []) ?? (control as HTMLInputElement).labels;
  return Array.from(labels ?? [], (label: Node) => ownText(label, control)).join(" ");
}

/** Puts the name of a control before some news of it. */
export function about(control: HTMLElement | undefined, news: string): string {
  const name = control && nameOf(control).replace(/[\s:*]+$/, "");
  return name && news ? `${name.trim()}: ${news}` : news;
}

export function countText<T extends AnyTypes>(host: Host<T>, count: number): string {
  return translate(host, count ? (listOf(host).hasMore ? "list.more" : "list.count") : "list.empty", { count });
}
