import type { Kind, KindLoader, KindModule } from "../contract.js";

export interface Registration {
  loader: KindLoader;
  kind?: Kind;
  loading?: Promise<Kind>;
}

export const registry = new Map<string, Registration>();

let lastClasses: string | null | undefined;
let lastNames: string[];

export function register(name: string, loader: KindLoader): void {
  registry.set(name, { loader });
  lastClasses = undefined;
}

/** The registered kinds that an element's classes name. Hosts come in runs, so the last answer is kept. */
export function kindNamesOf(element: Element): readonly string[] {
  const classes = element.getAttribute("class");
  if (classes !== lastClasses) {
    lastNames = [...new Set(classes?.match(/\S+(?=-js(\s|$))/g))].filter((name: string) => registry.has(name));
    lastClasses = classes;
  }
  return lastNames;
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
