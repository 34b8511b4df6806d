const asked = new Set<string>();

/** Has the browser fetch and compile modules without running them. `files` has commas between their names. */
export function preload(files: string, base: string): void {
  const urls = files
    .split(",")
    .filter((file: string) => !asked.has(file) && asked.add(file))
    .map((file) => new URL(file, base));
  // A policy that allows scripts by their nonce asks the same of these links.
  const nonce = urls[0] && document.querySelector<HTMLElement>("script[type=module][nonce]")?.nonce;
  for (const href of urls) {
    const link = Object.assign(document.createElement("link"), { rel: "modulepreload", href }, nonce && { nonce });
    document.head.append(link);
    link.remove();
  }
}
