/**
 * What the loader and a kind know of each other. It holds types only, so that the loader shares no code with the
 * chunks and stays one small file.
 */

/** A kind, as its chunk exports it. */
export interface Kind {
  /** The names of the parts that its hosts own. */
  parts: ReadonlySet<string>;
  /** What the documentation and the `data-debug` check read. */
  declaration?: { options: object; parts: object };
  /** Fetches the code that only some markup needs. Returns nothing when the host can mount at once. */
  load?(element: HTMLElement): Promise<unknown> | undefined;
  /** Offers hosts of a crowd, which share a root with `site`. Returns those that cannot rest unmounted. */
  park?(elements: HTMLElement[], site: Site): HTMLElement[];
  mount(site: Site): Instance;
}

/** One host element under one kind. */
export interface Site {
  readonly element: HTMLElement;
  readonly name: string;
  readonly page: Page;
  /** Aborts when the root that holds the host is released. */
  readonly signal: AbortSignal;
}

/** A mounted host. It may be resting, in which case `wake` starts it. */
export interface Instance {
  /** Starts or rests. It is a step of its own, so that hosts which look each other up find this one. */
  begin(): void;
  /** The API that `get` hands out, or nothing when the host cannot start. */
  handle(): object | undefined;
  /** Called before a visitor's event reaches anything inside the host. */
  wake(event?: Event): void;
  /** The host's surroundings or configuration changed. */
  refresh(): void;
  /** A `commandfor` button asked for `--open`, `--close` or `--toggle`. */
  invoke?(command: string, invoker: HTMLElement): void;
  stop(): void;
}

/** The loader's services to kinds. */
export interface Page {
  /** The kinds that an element hosts, by name. The value is missing while a kind loads. */
  kindsOf(element: Element): Array<[string, Kind | undefined]>;
  /** The instance of a kind on an element, mounted now if it was waiting for its turn. */
  instanceOf(element: Element, name: string): Instance | undefined;
  /** Gives a host its turn to mount, if it has had none. With `moved`, a mounted one is refreshed. */
  visit(element: Element, moved?: boolean): void;
  /** What `configure` has set for a host. */
  configurationOf(element: Element): Record<string, unknown> | undefined;
  /** Tells the developer of a fault, once. */
  report(element: Element, name: string, problem: unknown): void;
  /** Called when a JSON script enters the page. */
  readonly dataListeners: Set<() => void>;
}

export type KindLoader = () => KindModule | Promise<KindModule>;

export interface KindModule {
  default: Kind;
}

export type Root = Document | Element | ShadowRoot;
