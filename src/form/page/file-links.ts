/** Shows the files of a field as links, in a `value` part with `data-links`. */
import { isSafeUrl } from "../../core/json/nodes.js";
import { element as create } from "../../core/runtime/generate.js";
import type { HeldFile } from "../fields/files.js";
import { isSame } from "../values/paths.js";

const shown = new WeakMap<Element, { files: HeldFile[]; first?: Node }>();

/** How long a download has to begin. */
const URL_LIFE_MS = 60_000;

/** A local file is downloaded, never opened, since its scripts would run as this site's. */
function downloadOf(content: File): HTMLElement {
  const link = create("a", { href: "#", download: content.name }, content.name);
  const makeUrl = (): void => {
    const url = URL.createObjectURL(content.slice(0, undefined, "application/octet-stream"));
    link.href = url;
    setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MS);
  };
  for (const type of ["pointerdown", "click"]) link.addEventListener(type, makeUrl);
  return link;
}

function linkOf({ value: { file, url }, content, removeLink }: HeldFile): Node {
  const isLinked = url && !removeLink && isSafeUrl(url);
  const link = isLinked ? create("a", { href: url, target: "_blank", rel: "noopener" }, file.name) : file.name;
  return create("bdi", {}, content ? downloadOf(content) : link);
}

/** Writes only a change, so that a link keeps the focus. */
export function showLinks(target: Element, files: HeldFile[]): void {
  const before = shown.get(target);
  const isCurrent = before?.first === target.firstChild && isSame(before.files, files);
  if (isCurrent && files.every(({ content }, index) => content === before.files[index]?.content)) return;
  const nodes = files.flatMap((file: HeldFile, index: number) => (index ? [", ", linkOf(file)] : linkOf(file)));
  target.replaceChildren(...nodes);
  shown.set(target, { files, first: nodes[0] as Node });
}
