import { element } from "../../core/runtime/generate.js";

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'", nbsp: "\u00a0" };

const plainText = (html: string): string =>
  html.replace(/<[^<>]*>/g, "").replace(/&(lt|gt|amp|quot|#39|nbsp);/g, (_, name: string) => ENTITIES[name] as string);

/** Pagefind's excerpt is HTML. Its `<mark>` elements are rebuilt, and every other tag is dropped. */
export function excerptNodes(html: string): Array<Node | string> {
  const pieces = html.split(/<\/?mark\b[^<>]*>/i).map(plainText);
  return pieces.map((text: string, index: number) => (index % 2 ? element("mark", {}, text) : text));
}
