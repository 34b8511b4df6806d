const asked = new Set<string>();

/** Has the browser fetch and compile modules without running them. */
export function preload(files: string[], base: string): void {
  for (const file of files) {
    if (asked.has(file)) continue;
    asked.add(file);
    const link = Object.assign(document.createElement("link"), { rel: "modulepreload", href: new URL(file, base) });
    // A policy that allows scripts by their nonce asks the same of this link.
    link.nonce = document.querySelector<HTMLElement>("script[type=module][nonce]")?.nonce ?? "";
    document.head.append(link);
    link.remove();
  }
}
