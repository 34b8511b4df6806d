export const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter: string) => `-${letter.toLowerCase()}`);

export const camel = (name: string): string =>
  name.replace(/-(.)/g, (_: string, letter: string) => letter.toUpperCase());

/** `prefixed("default", "open")` is `defaultOpen`. */
export const prefixed = (prefix: string, name: string): string => camel(`${prefix}-${name}`);

/** Spaces would split an id in `aria-labelledby`, and Zag puts ids between quotes in selectors. */
export const safeId = (text: string): string =>
  text.replace(/[\s"'\\]/g, (character: string) => `_${character.charCodeAt(0)}`);
