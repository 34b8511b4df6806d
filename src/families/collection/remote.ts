/** Feeds a list from a search that answers later: debounced, in pages, and never with a stale reply. */
import { announce } from "../../core/behaviours/announce.js";
import type { Hooks, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { type Entry, listOf } from "./model.js";
import { about, countText } from "./news.js";
import type { ListHost, ListProps, ListTypes } from "./types.js";

export interface Results {
  entries: Entry[];
  /** Fetches the page after this one. */
  next?: (signal: AbortSignal) => Promise<Results>;
  /** The answer did not say that there is a next page, so only scrolling to the end asks for one. */
  isGuess?: boolean;
}

export interface Search {
  /** Changes when the same text would get other results. */
  key(): unknown;
  /** No results means that the items in the markup are shown. */
  find(query: string, signal: AbortSignal): Promise<Results | undefined>;
}

/** Pixels from the end of the list at which the next page is fetched. */
const LOOK_AHEAD = 120;

export function remote(host: ListHost, search: Search): Hooks<ListTypes> {
  const list = listOf(host);
  const movedRole: PartProps = {};
  let asked: unknown[] = [];
  let results: Results | undefined;
  let request: AbortController | undefined;
  let timer: number | undefined;
  let retry: (() => void) | undefined;
  /** The text that the items on show were found for, or among which the visitor has since moved. */
  let shownFor = "";
  let spoken = "";

  const isTooShort = (): boolean => list.query.length < (host.options.minLength ?? 0);

  /** Where the focus stays in an input, the role can move to the list, so that the notes stand beside it. */
  const hasOwnListbox = (): boolean => !!host.first("input") && !!movedRole.role;

  function moveRole(name: string, props: PartProps): void {
    const listId = host.first("list")?.id || `${host.kind}:${host.id}:list`;
    if (name === "input" && hasOwnListbox()) props["aria-controls"] = listId;
    if (name === "list" && hasOwnListbox()) Object.assign(props, movedRole, { id: listId, "aria-busy": !!request });
    if (name !== "content" || props.role !== "listbox" || !host.first("input")) return;
    if (host.parts("item").some(({ element }: Part<ListTypes>) => !host.first("list")?.contains(element))) return;
    for (const key of ["role", "aria-label", "aria-labelledby", "aria-multiselectable"]) {
      movedRole[key] = props[key];
      props[key] = undefined;
    }
    props.role = "group";
  }

  function cancel(): void {
    clearTimeout(timer);
    request?.abort();
    request = retry = undefined;
  }

  function load(fetchPage: (signal: AbortSignal) => Promise<Results | undefined>, kept: Entry[], delay = 0): void {
    cancel();
    request = new AbortController();
    const { signal } = request;
    const settle = (page: Results | undefined, failed?: boolean): void => {
      if (signal.aborted) return;
      const known = new Set(kept.map(({ value }: Entry) => value));
      const added = page?.entries.filter(({ value }: Entry) => !known.has(value)) ?? [];
      for (const entry of host.api.value.flatMap((value) => list.find(value) ?? [])) {
        list.remembered.set(entry.value, entry);
      }
      shownFor = `${asked[0]}`;
      request = undefined;
      retry = failed ? (): void => load(fetchPage, kept) : undefined;
      // A server that ignores the page number sends nothing new, which ends the paging.
      results = added.length ? page : undefined;
      list.hasMore = failed ? kept.length > 0 : !!results?.next && !results.isGuess;
      list.supplied = page || failed ? [...kept, ...added] : undefined;
      host.refresh();
    };
    timer = setTimeout(() => fetchPage(signal).then(settle, () => settle(undefined, true)), delay);
    host.render();
  }

  function loadMore(isScrolled: boolean): void {
    const scroller = host.first("list")?.hasAttribute("data-windowed") ? host.first("list") : host.first("content");
    if (!results?.next || request || retry || !scroller?.clientHeight || (results.isGuess && !isScrolled)) return;
    const { scrollTop, clientHeight, scrollHeight } = scroller;
    if (scrollHeight - scrollTop - clientHeight < LOOK_AHEAD) load(results.next, list.supplied ?? []);
  }

  function ask(): void {
    const { query } = list;
    asked = [query, search.key()];
    const find = async (signal: AbortSignal): Promise<Results | undefined> =>
      isTooShort() ? { entries: [] } : search.find(query, signal);
    load(find, [], query && !isTooShort() ? (host.options.debounce ?? 200) : 0);
  }

  /** Enter would take an item that was found for earlier text, or refuse a label that is about to be found. */
  function waitForAnswer(event: Event): void {
    if ((host.options as { allowCustomValue?: boolean }).allowCustomValue) {
      (host.api as { clearHighlightValue?(): void }).clearHighlightValue?.();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  const neededText = (): string =>
    isTooShort() ? translate(host, "list.min-length", { count: host.options.minLength }) : "";

  /** Why there are no results to count yet. */
  function waitingText(): string {
    const isWaiting = request || retry || !asked.length;
    return neededText() || (isWaiting ? translate(host, retry ? "list.error" : "list.loading") : "");
  }

  /** For a kind that has no status part. */
  function speak(): void {
    const text = host.api.open ? waitingText() || countText(host, list.shown.length) : "";
    if (text && text !== spoken) announce(host.element, about(host.first("trigger"), text), host);
    spoken = text;
  }

  function note(name: string, isShown: boolean, props: PartProps, text: string): void {
    props.hidden = !isShown;
    props["aria-hidden"] = !hasOwnListbox() || undefined;
    if (isGenerated(host.first(name) as HTMLElement)) props.children = text;
  }

  host.listen(host.element, "scroll", () => host.api.open && loadMore(true), true);
  host.listen(
    host.element,
    "keydown",
    (event: Event) => {
      const { key, isComposing } = event as KeyboardEvent;
      if (/^(Arrow|Page)(Up|Down)$/.test(key) && list.shown.length) shownFor = list.query;
      if (key !== "Enter" || isComposing || !host.api.open) return;
      if (list.query && list.query !== shownFor) waitForAnswer(event);
      else if (retry && !host.api.highlightedValue) {
        event.preventDefault();
        retry();
      }
    },
    true,
  );

  return {
    prepare(): void {
      list.isRemote = list.acceptsAny = true;
      const [content] = host.find("content");
      host.ensure("list", { tag: "div", within: content, place: (made: HTMLElement) => content?.prepend(made) });
      for (const name of ["loading", "load-error"]) host.ensure(name, { tag: "div", within: content });
      host.ensure("retry-trigger", { tag: "button", within: content });
    },
    props(props: Partial<ListProps>): void {
      // The arrow keys must wait for the next page, and not go round to the first.
      props.loopFocus ??= false;
    },
    api: () => ({ loading: !!request, failed: !!retry, retry: () => retry?.() }) as object,
    part({ name }: Part<ListTypes>, props: PartProps): void {
      moveRole(name, props);
      const isPending = !!request || !asked.length;
      if (name === "loading") note(name, !!request, props, translate(host, "list.loading"));
      if (name === "load-error") note(name, !!retry, props, translate(host, "list.error"));
      if (name === "retry-trigger") {
        note(name, !!retry, props, translate(host, "list.retry"));
        Object.assign(props, { type: "button", tabIndex: -1, onClick: () => retry?.() });
        props.onMouseDown = (event: Event): void => event.preventDefault();
      }
      if (name === "empty" || name === "no-results") {
        props.hidden ||= isPending || !!retry;
        props.children &&= neededText() || props.children;
      }
      if (name === "status" && host.api.open && waitingText())
        props.children = about(host.first("input"), waitingText());
      if (name === "content") props["data-loading"] = !!request;
    },
    rendered(): void {
      const isAnswered = list.query === asked[0] && search.key() === asked[1];
      if (host.api.open && isAnswered) loadMore(false);
      else if (host.api.open) ask();
      else if (request || retry) {
        cancel();
        asked = [];
        host.render();
      }
      if (!host.first("status")) speak();
    },
    stop: (): undefined => void cancel(),
  };
}
