/** The shape of a kind's declaration. It imports nothing from Zag, because it ships as public types. */
import type { Page } from "./contract.js";

/** The types that one kind works with. */
export interface Types<Props = object, Api = object, Item = { value: string }, Service = unknown> {
  props: Props;
  api: Api;
  /** What a repeated part hands to Zag's getter. */
  item: Item;
  service: Service;
}

export type AnyTypes = Types<object, object, object, unknown>;

/** Attributes, `style` and `on*` handlers, as Zag's getters return them. */
export type PartProps = Record<string, unknown>;

/** `string` is a token, for which `None` means unset; `text` is free text. An array lists the allowed words. */
export type ValueType = "boolean" | "number" | "string" | "text" | "list" | "json" | readonly string[];

export interface OptionDetails<Value = unknown> {
  /** `event` dispatches a callback; `script` is a prop that only `configure` can set. */
  type?: ValueType | "event" | "script";
  /** What its attribute is named for, in place of its key. */
  name?: string;
  /** Other attributes that set the option, in full: `data-typehead`. */
  alias?: readonly string[];
  /** Reads what no `type` can. Returns nothing for bad input, which is then reported with `expected`. */
  parse?(text: string, attribute?: string, element?: Element): Value | undefined;
  expected?: string;
  /** Options that lie flat on the element and are gathered into this one, as `positioning` is. */
  group?: Record<string, Option>;
}

export type Option<Value = unknown> = TypeFor<NonNullable<Value>> | "json" | "script" | OptionDetails<Value>;

type TypeFor<Value> = Value extends boolean
  ? "boolean"
  : Value extends number
    ? "number"
    : Value extends string
      ? "string" | "text" | readonly string[]
      : Value extends readonly string[]
        ? "list"
        : Value extends (...args: never[]) => unknown
          ? "event"
          : Record<never, never> extends Value
            ? ValueType | "event"
            : never;

/** Every prop must be declared, apart from those that the core supplies. */
export type Options<Props> = {
  [Key in Exclude<keyof Props, "id" | "ids" | "getRootNode" | "dir" | "locale">]-?: Option<Props[Key]>;
};

export interface PartDeclaration<T extends AnyTypes> {
  /** Makes the part a repeated one. These attributes become its `item`; a missing `value` is filled in. */
  options?: Record<string, Option>;
  /** Completes the item from the element, before a missing `value` is filled in. */
  read?(item: T["item"], element: HTMLElement, host: Host<T>): void;
  /** The repeated parts that may enclose this one. It shares the item of the nearest; `options` apply where none does. */
  of?: readonly string[];
  /** Replaces the default, which is Zag's `get<Part>Props(item)`. */
  props?(api: T["api"], part: Part<T>, host: Host<T>): object;
  /** All that the props of a repeated part depend on. While it is shallowly equal, the part is not rendered again. */
  state?(api: T["api"], item: T["item"]): object;
  /** In place of `state`, where only the part with this value differs from the rest. A render then looks at no other. */
  current?(api: T["api"]): string | null;
  /** The key in Zag's `ids`, for a repeated part whose id Zag compares with the DOM's. */
  idKey?: string;
  /**
   * Writes no id. Morph libraries replace an element whose id the server did not print, and an id that comes as the
   * host starts moves what is inside to a new parent in the accessibility tree.
   */
  anonymous?: boolean;
  /** Without it the host cannot start; with `of`, each enclosing part needs one. */
  required?: boolean;
  /** Waits for CSS exit animations before it is hidden. */
  presence?: boolean;
}

export interface Part<T extends AnyTypes> {
  readonly name: string;
  readonly element: HTMLElement;
  /** Its `value` is unique among the host's parts of this name. */
  item: T["item"];
  /** The value as the author wrote it, which may repeat. */
  given?: string;
  /** The id that the author gave it. */
  id?: string | null;
  /** The repeated part that encloses this one. */
  parent?: Part<T>;
}

/** Where to find or put a part that the author may leave out. */
export interface PartRecipe {
  /** The element to search and fill. The default is the root part. */
  within?: Element;
  /** Selects an unmarked element that can serve. */
  adopt?: string;
  /** The element to generate. Without it, a missing part stays missing. */
  tag?: string;
  /** Puts the new element in its place. The default appends it to `within`. */
  place?(element: HTMLElement): void;
}

/** A component, as its declaration and behaviours see it. */
export interface Host<T extends AnyTypes> {
  readonly element: HTMLElement;
  readonly kind: string;
  /** The machine's id. */
  readonly id: string;
  readonly page: Page;
  /** From attributes and `configure`. */
  readonly options: Partial<T["props"]> & { dir: "ltr" | "rtl"; locale?: string };
  /** Whether `api` and `service` exist yet. */
  readonly running: boolean;
  /** Aborts when the machine stops. In `idle`, it aborts when the host is drawn again or starts. */
  readonly signal: AbortSignal;
  /** Whether the current refresh repairs a morph. */
  readonly morphed: boolean;
  readonly api: T["api"];
  readonly service: T["service"];
  /** The parts of a name, as last scanned. */
  parts(name: string): Part<T>[];
  /** The element of the first such part. */
  first(name: string): HTMLElement | undefined;
  /** A prop as the machine has it, with its default and with what behaviours changed. */
  prop(name: string): unknown;
  /** The host's own elements for a part, read from the DOM now. */
  find(name: string, within?: Element): HTMLElement[];
  /** In `prepare`: finds, adopts or generates a part. */
  ensure(name: string, recipe: PartRecipe): HTMLElement | undefined;
  /** In `prepare`: makes any element a part, until the next refresh. */
  claim(element: HTMLElement, name: string): void;
  /** Calls a configured `on<Name>`, and dispatches `<kind>:<name>` and its `data-on-<name>` twin. Returns false when one refused. */
  emit(name: string, detail?: unknown): boolean;
  /** Listens until `signal` aborts. */
  listen(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean): void;
  /** Renders in a microtask. `everything` includes the repeated parts whose `state` did not change. */
  render(everything?: boolean): void;
  /** Reads options and parts again, in a microtask. */
  refresh(): void;
  /** Refreshes or renders now, if either is due. */
  flush(): void;
  /** Runs the machine's effects again, after what they hold on to has changed. */
  restartEffects(): void;
  report(problem: unknown, element?: Element): void;
}

/** A host that has no machine yet, as `idle` sees it. Its `locale` is not inherited yet. */
export interface IdleHost<T extends AnyTypes> extends Host<T> {
  /** Gives a part its attributes until the host runs. */
  draw(name: string, element: Element | undefined, props?: PartProps): void;
  /** Reads the parts that were marked, claimed or generated, so that `parts` and `first` know them. */
  scan(parts: Record<string, PartDeclaration<T>>): void;
  /** Starts the host. */
  wake(): void;
}

/** What `park` sees of a host. */
export interface ParkedHost<T extends AnyTypes> extends Pick<Host<T>, "kind" | "page" | "report"> {
  element: HTMLElement;
  options: Partial<T["props"]>;
  find(name: string): HTMLElement[];
}

/** Hooks into one running host, in the order in which they run. */
export interface Hooks<T extends AnyTypes> {
  /** Before parts are scanned: the place to generate them. */
  prepare?(): void;
  /** Changes the props that the machine gets. */
  props?(props: Partial<T["props"]>): void;
  started?(): void;
  /** Whether `refreshed` sees to a state whose option has changed, so that the runtime does not set it. */
  settles?(state: string): boolean;
  /** After options and parts were read again. */
  refreshed?(): void;
  /** Members to add to Zag's API or to replace in it. They also become commands. */
  api?(api: T["api"]): Partial<T["api"]>;
  /** Changes the props of a part. */
  part?(part: Part<T>, props: PartProps): void;
  rendered?(): void;
  /** Runs before an event is dispatched. Returning false drops the event. */
  event?(name: string, detail: unknown): boolean | undefined;
  /** The further hosts that an event must reach, innermost first. */
  relay?(name: string): HTMLElement[] | undefined;
  /** A `commandfor` button is about to open or close the host. */
  invoked?(invoker: HTMLElement): void;
  /** Returning true puts the author's markup back, so that its native controls take over. */
  stop?(): boolean | undefined;
}

/** The shared behaviours that others build on. */
export type Role = "popup" | "items" | "field" | "stand-in";

/** Where a behaviour's hooks run among the others, wherever it stands in `use`. */
export interface Place {
  role?: Role;
  after?: readonly Role[];
  before?: readonly Role[];
}

export type Behaviour<T extends AnyTypes> = ((host: Host<T>) => Hooks<T>) & Place;

/** A behaviour in a chunk of its own, fetched for the hosts whose markup needs it. */
export interface LazyBehaviour<T extends AnyTypes> {
  /** A selector for the host or for something in it, or a test of the host. */
  when: string | ((element: HTMLElement) => boolean);
  load(): Promise<LazyModule<T>>;
}

export interface LazyModule<T extends AnyTypes> {
  default: Behaviour<T> | Behaviour<T>[];
  /** @deprecated With `rest` or `park`, a host that needs a lazy behaviour always runs. */
  mustRun?(host: Host<T>): boolean;
}

/** The half of a declaration that needs no Zag. A page runs nothing else of a kind until a host starts. */
export interface IdleDeclaration<T extends AnyTypes = AnyTypes> {
  /** A pair such as `open` and `defaultOpen` declares a state. */
  options: Options<T["props"]>;
  /** Attributes beyond the options whose change must refresh a host. */
  observe?: readonly string[];
  /** The API's members. Without them, the first host runs to show which there are. */
  commands?: ReadonlyArray<keyof T["api"] & string>;
  /**
   * Its hosts stay native until their code is `fetched`, so that no value waits for the network, or until it has `run`,
   * so that a host starts within the event that wakes it.
   */
  codeFirst?: "fetched" | "run";
  /** Its hosts ask before they act, so the loader lets no click on one through while their code is missing. */
  asks?: boolean;
  /** Draws what a visitor can see or hear of a host that waits for them. Returns false when this host has to run. */
  idle?(host: IdleHost<T>): boolean;
}

export interface Declaration<T extends AnyTypes = AnyTypes> extends IdleDeclaration<T> {
  /** A Zag machine. */
  machine: object;
  /** Zag's `connect`. Its arguments are typed by Zag, which the public types must not need. */
  connect(service: never, normalize: never): Partial<T["api"]>;
  parts: Record<string, PartDeclaration<T>>;
  /** Their hooks run in this order, unless their places ask for another. */
  use?: Behaviour<T>[];
  lazy?: LazyBehaviour<T>[];
  /** @deprecated Another name for `idle`. */
  rest?(host: Host<T>): boolean;
  /** @deprecated Another name for `idle`. */
  park?(host: ParkedHost<T>): boolean;
}
