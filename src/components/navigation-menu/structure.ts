/** Takes a plain list of links and buttons for the parts, and adds those that only the machine needs. */
import { around, isFree, isGenerated } from "../../core/runtime/generate.js";
import type { NavigationHost } from "./types.js";

function adopt(host: NavigationHost, candidate: Element | null | undefined, name: string): void {
  if (candidate && isFree(host, candidate, name)) host.claim(candidate as HTMLElement, name);
}

function completeItem(host: NavigationHost, item: HTMLElement, hasViewport: boolean): void {
  const trigger = host.ensure("trigger", { within: item, adopt: ":scope > button" });
  if (!trigger) return;
  if (hasViewport) {
    // Tab goes from the trigger to its content, which lies further on in the page.
    for (const name of ["viewport-proxy", "trigger-proxy"]) {
      host.ensure(name, { within: item, tag: "span", place: (made: HTMLElement) => trigger.after(made) });
    }
    return;
  }
  const next = trigger.nextElementSibling;
  if (!host.find("content", item).length)
    adopt(host, next && isGenerated(next) ? next.firstElementChild : next, "content");
  const [content] = host.find("content", item);
  if (!content) host.report('it has no content; expected an element with data-part="content" after it', trigger);
  else if (!host.options.inline) host.ensure("positioner", { within: item, tag: "div", place: around(content) });
}

export function ensureStructure(host: NavigationHost): void {
  const list = host.ensure("list", { adopt: "ul,ol" });
  for (const child of list?.querySelectorAll(":scope > li") ?? []) adopt(host, child, "item");
  const hasViewport = host.find("viewport").length > 0;
  for (const item of host.find("item")) completeItem(host, item, hasViewport);
  for (const holder of [...host.find("item"), ...(hasViewport ? host.find("content") : [])]) {
    for (const link of holder.querySelectorAll("a[href]")) adopt(host, link, "link");
  }
}
