import * as zag from "@zag-js/combobox";
import { popup } from "../../core/behaviours/popup.js";
import type { Behaviour, Hooks, Part, PartDeclaration, PartProps } from "../../core/declaration.js";
import { isSafeUrl } from "../../core/json/nodes.js";
import { translate } from "../../core/messages/translate.js";
import { boostNow } from "../../core/runtime/boosting.js";
import { component } from "../../core/runtime/component.js";
import { closest, isTag } from "../../core/runtime/dom.js";
import { element, generated, isGenerated } from "../../core/runtime/generate.js";
import { ensureNote } from "../../families/collection/dropdown.js";
import { list } from "../../families/collection/list.js";
import { type Entry, listOf } from "../../families/collection/model.js";
import { naming } from "../../families/collection/naming.js";
import { type Results, remote } from "../../families/collection/remote.js";
import { fromTemplate, span } from "../../families/collection/template.js";
import type { ListHost } from "../../families/collection/types.js";
import { baseParts, machine, textInput } from "../combobox/base.js";
import { inputKeys } from "../combobox/keys.js";
import { excerptNodes } from "./excerpt.js";
import idle from "./idle.js";
import { ensureControl, fallbackName } from "./input.js";
import { type PagefindPage, pagefindFor } from "./pagefind.js";
import type { SearchHost, SiteSearch, SiteSearchProps } from "./types.js";

const toEntry = ({ url, excerpt, meta }: PagefindPage): Entry => ({
  value: url,
  label: meta?.title || url,
  data: { ...meta, url, excerpt },
});

function searching(host: SearchHost): Hooks<SiteSearch> {
  /** Without hits, the entries that the author wrote are shown. */
  async function find(query: string): Promise<Results | undefined> {
    const fallback = host.parts("item").length ? undefined : { entries: [] };
    if (!query) return fallback;
    try {
      const pagefind = await pagefindFor(host.element, host.options.pagefind);
      const hits = (await pagefind.search(query))?.results.slice(0, host.options.maxResults ?? 20) ?? [];
      const pages = await Promise.all(hits.map((hit) => hit.data()));
      return pages.length
        ? { entries: pages.filter(({ url }: PagefindPage) => isSafeUrl(url)).map(toEntry) }
        : fallback;
    } catch (error) {
      host.report(`Pagefind failed (${(error as Error).message})`);
      throw error;
    }
  }
  return remote(host as unknown as ListHost, {
    key: () => host.options.pagefind,
    find,
  }) as unknown as Hooks<SiteSearch>;
}

function siteSearch(host: SearchHost): Hooks<SiteSearch> {
  listOf(host).build = (entry: Entry): HTMLElement => {
    const template = host.first("item-template") as HTMLTemplateElement | undefined;
    const item = template
      ? fromTemplate(template, entry, ["item", "item-text"], () => [])
      : element("li", { "data-part": "item" }, entry.label, span("excerpt"));
    item.querySelector("[data-part=excerpt]")?.replaceChildren(...excerptNodes(`${entry.data?.excerpt ?? ""}`));
    item.dataset.code = entry.value;
    return item;
  };

  let node: HTMLAnchorElement | undefined;
  /** Whether the last click was on a link in an item, which leads there by itself. */
  let wasLinkClicked = false;

  function noteClick({ target }: Event): void {
    wasLinkClicked = !!closest(target, "[role=option] a[href],a[href][role=option]");
  }

  host.listen(host.element, "click", noteClick, true);

  /** Goes through a link in the page, so that modifier keys, Turbo and the like all work. */
  function go({ itemValue: value, modifiers }: zag.SelectionDetails): void {
    const chosen = host.parts("item").find(({ given }: Part<SiteSearch>) => given === value)?.element;
    const isFollowed = wasLinkClicked || (isTag(chosen, "a") && !listOf(host).supplied);
    wasLinkClicked = false;
    if (isFollowed) return;
    if (!isSafeUrl(value)) {
      host.report(`an item leads to "${value}"; expected an http, https, mailto, tel or relative URL`);
      return;
    }
    // It stays until the next one, since htmx reads the attributes around it when the answer comes.
    node?.remove();
    node = host.element.appendChild(generated(element("a", { href: value, hidden: true })));
    boostNow();
    host.service.prop("navigate")?.({ value, href: node.href, node, modifiers });
  }

  return {
    prepare(): void {
      const [input] = host.find("input");
      const [content] = host.find("content");
      if (input) ensureControl(host, input);
      host.ensure("list", { tag: content?.matches("ul,ol") ? "div" : "ul", place: (made) => content?.prepend(made) });
      ensureNote(host, "no-results");
    },
    props(props: Partial<SiteSearchProps>): void {
      const hasEntries = host.parts("item").length > 0;
      const { noResults } = host.options;
      if (noResults && props.translations)
        props.translations.noResults = host.options.translations?.noResults ?? noResults;
      props.selectionBehavior ??= "preserve";
      props.openOnClick ??= hasEntries;
      props.name ??= host.first("input")?.getAttribute("name") ?? undefined;
      props.placeholder ??= host.first("input")?.getAttribute("placeholder") ?? undefined;
      // In a form, Enter with no result highlighted goes to the site's own search page.
      props.allowCustomValue ??= true;
    },
    event(name: string, detail: unknown): undefined {
      if (name === "select") queueMicrotask(() => go(detail as zag.SelectionDetails));
    },
    part({ name, element }: Part<SiteSearch>, props: PartProps): void {
      if (name === "input" && !host.first("label")) props["aria-label"] = fallbackName(host, element);
      if (name !== "no-results" || !isGenerated(element)) return;
      const text = host.options.noResults ?? translate(host, "site-search.empty");
      props.children = listOf(host).query ? text : translate(host, "list.min-length", { count: 1 });
    },
  };
}

/**
 * @option positioning.gutter @default `4`
 * @option positioning.sameWidth @default `true`
 * @option selectionBehavior @default `preserve`
 * @option allowCustomValue @default `true`
 * @option openOnClick @default `true` if you wrote items
 * @option loopFocus @default `false`
 * @option placeholder @default the input's
 */
export default component<SiteSearch>({
  machine,
  connect: zag.connect,
  ...idle,
  parts: { ...(baseParts as Record<string, PartDeclaration<SiteSearch>>), "no-results": {} },
  use: [
    textInput as Behaviour<SiteSearch>,
    inputKeys(false) as Behaviour<SiteSearch>,
    siteSearch,
    popup,
    ...list<SiteSearch>({ listsBlank: false }),
    (host: SearchHost) => naming(host, "input"),
    searching,
  ],
});
