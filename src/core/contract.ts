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

/** A mounted host, idle or running. */
export interface Instance {
  /** Draws it idle, or starts it. It is a step of its own, so that hosts which look each other up find this one. */
  begin(): void;
  /** Starts it, and returns the API that `get` hands out. There is none while code loads, or if it cannot start. */
  handle(): object | undefined;
  /** Starts it. A visitor's event comes here before it reaches anything inside the host. */
  wake(event?: Event): void;
  /** The host's surroundings or configuration changed. */
  refresh(): void;
  /** A `commandfor` button asked for `--open`, `--close` or `--toggle`. */
  invoke?(command: string, invoker: HTMLElement): void;
  /** Fetches and runs the code that it lacks, if any, without starting it. */
  load?(): Promise<unknown> | undefined;
  /** The code that it waited for did not come. */
  fallBack?(): void;
  /** With `data-debug`: reports the mistakes that only this kind can see. */
  inspect?(): Promise<void>;
  stop(): void;
}

/** The loader's services to kinds. */
export interface Page {
  /** The kinds that an element hosts, by name. The value is missing while a kind loads. */
  kindsOf(element: Element): Array<[string, Kind | undefined]>;
  /** The instance of a kind on an element, mounted now if it was waiting for its turn. */
  instanceOf(element: Element, name: string): Instance | undefined;
  /** Calls back with a host's instance once it runs, which is at once if its code is here. */
  whenRunning(element: Element, name: string, use: (instance: Instance) => void): void;
  /** As `whenRunning`, for a host that is about to take the focus. The keys that are pressed meanwhile reach it then. */
  summon(element: Element, name: string, use: (instance: Instance) => void): void;
  /** Holds a host's input back until its code has come, and then wakes it. */
  waitFor(site: Site, code: Promise<unknown>): void;
  /** What `configure` has set for a host. */
  configurationOf(element: Element): Record<string, unknown> | undefined;
  /** Tells the developer of a fault, once. */
  report(element: Element, name: string, problem: unknown): void;
  /** Called when a JSON script enters the page. */
  readonly dataListeners: Set<() => void>;
}

/** What the loader shows to the checks of `data-debug`. */
export interface Scene {
  page: Page;
  /** The watched roots. */
  roots: ReadonlyMap<Root, AbortController>;
  /** The registered kinds, by name. */
  registry: ReadonlyMap<string, unknown>;
  /** What `configure` has set for ids that no host has had yet. */
  awaited: ReadonlyMap<string | null, object>;
  /** There is one where hosts may start: in a watched root, and behind no fence. */
  signalOf(element: Element): AbortSignal | undefined;
  slotsOf(element: Element): Array<Site & { failed?: boolean }>;
  /** Starts a host, and gives nothing if its code did not come. */
  started(site: Site): Promise<Instance | undefined>;
}

/** The build copies `asks` from the declaration, since the loader must know it before the kind has come. */
export type KindLoader = (() => KindModule | Promise<KindModule>) & { asks?: boolean };

export interface KindModule {
  default: Kind;
}

export type Root = Document | Element | ShadowRoot;
