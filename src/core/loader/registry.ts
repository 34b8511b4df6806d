import type { Kind, KindLoader, KindModule } from "../contract.js";

export interface Registration {
  loader: KindLoader;
  kind?: Kind;
  loading?: Promise<Kind>;
}

export const registry = new Map<string, Registration>();

/** The registered kinds that an element's classes name. */
export function kindNamesOf(element: Element): string[] {
  const names = element.getAttribute("class")?.match(/\S+(?=-js(\s|$))/g) ?? [];
  return names.filter((name: string) => registry.has(name));
}

/** Loads a kind once. A failure is forgotten, so that the next host or click tries again. */
export function loadKind(registration: Registration): Promise<Kind> {
  registration.loading ??= Promise.resolve()
    .then(registration.loader)
    .then(({ default: kind }: KindModule) => {
      registration.kind = kind;
      return kind;
    })
    .finally(() => {
      registration.loading = undefined;
    });
  return registration.loading;
}
