/** Asks the server that `data-src` names, and puts its items after those in the markup. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import type { DataNode } from "../../core/json/nodes.js";
import { translate } from "../../core/messages/translate.js";
import { boost } from "../../core/runtime/boosting.js";
import { element, isGenerated } from "../../core/runtime/generate.js";
import { fetchNodes, sourceUrl } from "../../families/collection/fetch-nodes.js";
import { fromTemplate, span } from "../../families/collection/template.js";
import { queryOf, stateOf } from "./state.js";
import type { Palette, PaletteHost, PalettePart } from "./types.js";

/** The rest of a longer answer is left out, since nobody would scroll through it. */
const MOST_RESULTS = 100;
const NOTES: Record<string, [shownWhile: string, message: string] | undefined> = {
  loading: ["loading", "list.loading"],
  "load-error": ["failed", "list.error"],
  "retry-trigger": ["failed", "list.retry"],
};

function build(host: PaletteHost, nodes: DataNode[]): HTMLElement[] {
  const template = host.find("item-template")[0] as HTMLTemplateElement | undefined;
  let count = 0;

  function toElements({ id, name, href, disabled, children, source }: DataNode): HTMLElement[] {
    if (count >= MOST_RESULTS || source.type === "separator" || source.type === "header") return [];
    if (children) {
      const label = name ? [element("div", { "data-part": "item-group-label" }, name)] : [];
      return [element("div", { "data-part": "item-group" }, ...label, ...children.flatMap(toElements))];
    }
    count++;
    const note = typeof source.description === "string" ? [element("small", {}, source.description)] : [];
    const data = { value: id, label: name, href, data: source };
    const item = fromTemplate(template, data, ["item", "item-text"], () => [span("item-text", name), " ", ...note]);
    item.dataset.value = id;
    if (disabled) item.dataset.disabled = "";
    return [item];
  }

  return nodes.flatMap(toElements);
}

export function server(host: PaletteHost): Hooks<Palette> {
  const state = stateOf(host);
  let asked: string | undefined;
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let nodes: DataNode[] = [];
  let built = nodes;

  function cancel(): void {
    clearTimeout(timer);
    request?.abort();
    state.request = state.retry = undefined;
  }

  function settle(query: string, answer: DataNode[], retry?: () => void): void {
    nodes = answer;
    Object.assign(state, { answered: query, request: retry && "failed", retry });
    host.refresh();
  }

  function ask(url: URL, query: string, delay: number): void {
    cancel();
    request = new AbortController();
    const { signal } = request;
    const send = (): unknown =>
      fetchNodes(host, url, signal).then(
        ({ root }) => signal.aborted || settle(query, root.children ?? []),
        () => signal.aborted || settle(query, [], () => ask(url, query, 0)),
      );
    timer = setTimeout(send, delay);
    state.request = "loading";
    host.render();
  }

  function follow(): void {
    const { src, searchParam = "q", minLength = 1, debounce = 200 } = host.options;
    const query = queryOf(host);
    const isWanted = src && !host.first("content")?.hidden && query.length >= minLength;
    const url = isWanted ? sourceUrl(src, { [searchParam]: query }) : undefined;
    if (url?.href === asked) return;
    asked = url?.href;
    if (url) ask(url, query, query ? debounce : 0);
    else {
      cancel();
      settle(query, []);
    }
  }

  return {
    prepare(): void {
      const [list] = host.find("list");
      if (!list || !(host.options.src || state.results)) return;
      const results = host.ensure("results", { tag: "div", within: list }) as HTMLElement;
      if (results !== state.results || nodes !== built) {
        results.replaceChildren(...build(host, nodes));
        boost(results);
      }
      [state.results, built] = [results, nodes];
      for (const name of Object.keys(NOTES).reverse()) {
        host.ensure(name, { tag: name.endsWith("trigger") ? "button" : "div", place: (made) => list.after(made) });
      }
    },
    part({ name, element: note }: PalettePart, props: PartProps): void {
      if (name === "content") props["data-loading"] = state.request === "loading";
      if (name === "retry-trigger") Object.assign(props, { type: "button", onClick: retryFromButton });
      const [shownWhile, message] = NOTES[name] ?? [];
      if (!message) return;
      // Beside items, a line that comes and goes with each letter would make the palette jump.
      props.hidden = state.request !== shownWhile || (name === "loading" && state.shown.size > 0);
      if (isGenerated(note)) props.children = translate(host, message);
    },
    rendered: follow,
    stop: (): undefined => void cancel(),
  };

  /** The button is about to hide. */
  function retryFromButton(): void {
    host.first("input")?.focus();
    state.retry?.();
  }
}
