/** Prism's tokens as DOM nodes. Its own highlighter writes HTML, which Trusted Types refuse. */
import type { Token, TokenStream } from "prismjs";

export type Prism = typeof import("prismjs");

/** Template languages such as PHP do their work in these two hooks. */
export function tokenize(prism: Prism, code: string, language: string): TokenStream {
  const grammar = prism.languages[language] ?? {};
  const env = { code, grammar, language, tokens: [] as TokenStream };
  prism.hooks.run("before-tokenize", env as never);
  env.tokens = prism.tokenize(env.code, env.grammar);
  prism.hooks.run("after-tokenize", env as never);
  return env.tokens;
}

/** Takes earlier tokens out, and leaves the author's own elements, such as `<mark>`. */
export function unwrapTokens(host: HTMLElement): void {
  if (!host.querySelector(":not(span.token)")) host.replaceChildren(host.textContent ?? "");
  for (const token of host.querySelectorAll("span.token")) token.replaceWith(...token.childNodes);
  host.normalize();
}

/** Replaces each text in the host with its share of the tokens. One that spans two texts gets an element in each. */
export function wrapTokens(host: HTMLElement, stream: TokenStream): void {
  const texts: Text[] = [];
  const walker = document.createTreeWalker(host, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  const open: Token[] = [];
  /** The text that is being replaced, how much of it is done, and its replacement with the open tokens in it. */
  let index = 0;
  let offset = 0;
  let parents: ParentNode[] = [document.createDocumentFragment()];

  function write(length: number): void {
    for (let left = length; left > 0 && index < texts.length; ) {
      const text = texts[index] as Text;
      for (const { type, alias = [] } of open.slice(parents.length - 1)) {
        const span = document.createElement("span");
        span.className = ["token", type, alias].flat().join(" ");
        parents.push((parents.at(-1) as ParentNode).appendChild(span));
      }
      // The characters come from the page, so no grammar can change what is shown.
      const piece = text.data.slice(offset, offset + left);
      parents.at(-1)?.append(piece);
      offset += piece.length;
      left -= piece.length;
      if (offset < text.length) continue;
      text.replaceWith(parents[0] as DocumentFragment);
      parents = [document.createDocumentFragment()];
      offset = 0;
      index++;
    }
  }

  function visit(part: TokenStream): void {
    if (typeof part === "string") write(part.length);
    else if (Array.isArray(part)) part.forEach(visit);
    else {
      open.push(part);
      visit(part.content);
      open.pop();
      parents.length = Math.min(parents.length, open.length + 1);
    }
  }

  visit(stream);
}
