import type { Instance, Kind, Site } from "../../core/contract.js";
import type { Types } from "../../core/declaration.js";
import { bundledName, loadLanguage, prism } from "./languages.js";
import { type Prism, tokenize, unwrapTokens, wrapTokens } from "./tokens.js";

export type KindTypes = Types<{ lang?: string }, { highlight(): void; readonly language: string }>;

/** Longer code stays plain, since tokenizing cannot be spread over several tasks. */
const MAX_LENGTH = 200_000;
const PLAIN = /^(text|txt|plain|plaintext|none)$/;

function languageOf(element: HTMLElement): string {
  const given = element
    .getAttribute("data-lang")
    ?.trim()
    .replace(/^(None|null|undefined)$/, "");
  const classes = `${element.className} ${element.closest("pre")?.className}`;
  return (given || classes.match(/\blang(?:uage)?-([\w-]+)/)?.[1] || "html").toLowerCase();
}

function mount({ element, name: kind, page }: Site): Instance {
  const report = (problem: string): void => page.report(element, kind, problem);
  const observer = new MutationObserver(highlight);
  let isStopped = false;
  let addedClass = "";

  function highlight(): void {
    const language = languageOf(element);
    const name = bundledName(language);
    const loading = loadLanguage(name);
    void loading?.then(highlight, (error: unknown) => report(`its language failed to load (${error})`));
    if (loading || isStopped) return;
    // A page that has loaded Prism itself can bring any other language.
    const engine = name ? prism : (globalThis as { Prism?: Prism }).Prism;
    const code = element.textContent ?? "";
    unwrapTokens(element);
    if (code.length > MAX_LENGTH) report(`the code has ${code.length} characters; the limit is ${MAX_LENGTH}`);
    else if (typeof engine?.languages?.[name ?? language] === "object")
      wrapTokens(element, tokenize(engine, code, name ?? language));
    else if (!PLAIN.test(language))
      report(`the language is "${language}"; expected one that is bundled, or in the page's Prism`);
    const wanted = `language-${language.replace(/\s/g, "-")}`;
    if (!element.classList.contains(wanted)) {
      if (addedClass) element.classList.remove(addedClass);
      element.classList.add(wanted);
      addedClass = wanted;
    }
    element.setAttribute("data-scope", "code");
    // A block that scrolls must be within reach of the keyboard.
    const block = element.closest("pre");
    if (block && !block.hasAttribute("tabindex")) block.tabIndex = 0;
    observer.takeRecords();
  }

  return {
    begin(): void {
      observer.observe(element, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ["data-lang", "class"],
      });
      highlight();
    },
    handle: () => ({
      highlight,
      get language(): string {
        return languageOf(element);
      },
    }),
    wake(): void {},
    refresh(): void {},
    stop(): void {
      isStopped = true;
      observer.disconnect();
    },
  };
}

/**
 * No machine stands behind it, and it loads none of the runtime.
 * @command highlight Highlights the code again.
 * @command language The language in which the code is highlighted.
 */
export default {
  declaration: {
    options: {
      /** The language of the code. @default that of a `language-…` class, else `html` */
      lang: "string",
    },
    parts: {},
  },
  parts: new Set<string>(),
  load: (element: HTMLElement) => loadLanguage(bundledName(languageOf(element))),
  mount,
} satisfies Kind & { declaration: object };
