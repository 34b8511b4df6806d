/** Propshaft and Sprockets 4.1 keep a name that ends like this, so the chunks find each other after either has run. */
export const chunkEnding = (hash) => `-${hash}.digested.js`;

/** The last part of a path or URL, without the hash: `menu.js`. */
export const plainName = (path) =>
  path
    .split("/")
    .at(-1)
    .replace(/-\w+\.digested\.js$/, ".js");
