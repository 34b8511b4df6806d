import { adoptRules } from "../runtime/base-style.js";

/** In a right-to-left page, keeps a leading `-` or `#` at the left of the number or code in these parts of a kind. */
export function keepCodeOrder({ element, kind }: { element: Element; kind: string }, ...parts: string[]): void {
  const names = parts.map((part: string) => `[data-part=${part}]`);
  adoptRules(element, `[data-scope=${kind}]:is(${names}):dir(rtl){unicode-bidi:plaintext;text-align:right}`);
}
