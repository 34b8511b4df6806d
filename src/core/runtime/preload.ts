const arrivals = new Map<string, Promise<unknown>>();

function addLink(href: string, nonce?: string): Promise<unknown> {
  const link = Object.assign(document.createElement("link"), { rel: "modulepreload", href }, nonce && { nonce });
  const arrival = new Promise((onload, onerror) => Object.assign(link, { onload, onerror }));
  document.head.append(link);
  return arrival.finally(() => link.remove());
}

/**
 * Has the browser fetch and compile modules without running them. `files` has commas between their names, and
 * `resolve` is the importer's, which follows an import map.
 */
export function preload(files: string, resolve: (specifier: string) => string): Promise<unknown> {
  // A policy that allows scripts by their nonce asks the same of these links.
  const nonce = [...document.scripts].find(
    (script: HTMLScriptElement) => script.type === "module" && script.nonce,
  )?.nonce;
  const names = files.split(",");
  for (const name of names) if (!arrivals.has(name)) arrivals.set(name, addLink(resolve(`./${name}`), nonce));
  return Promise.all(names.map((name: string) => arrivals.get(name)));
}
