/** Renders a host's parts from its API. */
import type { AnyTypes, Hooks, Host, PartProps } from "../declaration.js";
import { abandon, bind } from "./binder.js";
import { type IdTable, settleId, translateReferences } from "./ids.js";
import { authored } from "./ledger.js";
import { prefixed } from "./names.js";
import type { Values } from "./options.js";
import { belongsTo } from "./ownership.js";
import type { BoundPart } from "./parts.js";
import { bindWithPresence } from "./presence.js";

/** Zag's handlers are named for React, where focus events bubble and `change` fires on every input. */
const EVENT_TYPES: Record<string, string> = {
  onFocus: "focusin",
  onBlur: "focusout",
  onChange: "input",
  onDoubleClick: "dblclick",
};

function shallowEqual(a: object, b: object): boolean {
  for (const key in a) if ((a as Values)[key] !== (b as Values)[key]) return false;
  return true;
}

function append(table: Map<unknown, BoundPart[]>, key: unknown, part: BoundPart): void {
  if (!table.get(key)?.push(part)) table.set(key, [part]);
}

export class View {
  parts: BoundPart[] = [];
  readonly ids: IdTable = new Map();
  #byName = new Map<unknown, BoundPart[]>();
  /** The parts that follow a `current` value, by theirs. All others are under `undefined`. */
  #byValue = new Map<unknown, BoundPart[]>();
  #currentOf?: (api: object) => unknown;
  #current: unknown;
  #hasRendered = false;

  constructor(
    private readonly host: Host<AnyTypes>,
    private readonly hooks: Hooks<AnyTypes>[],
    /** Brings `host.api` up to date. */
    private readonly connect: () => void,
  ) {}

  named(name: string): BoundPart[] {
    return this.#byName.get(name) ?? [];
  }

  /** Takes a new set of parts. Returns whether one that is not repeated was replaced, as morphs do. */
  update(parts: BoundPart[]): boolean {
    const kept = new Set(parts);
    const gone = this.parts.filter((part: BoundPart) => !kept.has(part));
    this.parts = parts;
    this.#byName = new Map();
    this.#byValue = new Map();
    this.ids.clear();
    for (const part of parts) {
      const { current } = (part.parent ?? part).declaration;
      this.#currentOf ??= current;
      append(this.#byName, part.name, part);
      append(this.#byValue, current && part.item.value, part);
    }
    for (const part of gone) {
      unlisten(part);
      bind(part.element, this.host);
    }
    return gone.some(({ name, declaration }) => !declaration.options && !declaration.of && this.named(name).length);
  }

  render(everything: boolean): void {
    const { host, ids } = this;
    const due = new Map<BoundPart, PartProps>();
    const current = this.#currentOf?.(host.api);
    const keys = current === this.#current ? [undefined] : [undefined, this.#current, current];
    this.#current = current;
    for (const part of everything ? this.parts : keys.flatMap((key: unknown) => this.#byValue.get(key) ?? [])) {
      const state = part.declaration.state?.(host.api, part.item);
      const isSame = state
        ? part.state && shallowEqual(state, part.state)
        : part.parent?.state && !due.has(part.parent);
      if (isSame && !everything) continue;
      part.state = state;
      const props = this.#propsOf(part);
      settleId(part, props, ids, part.element === host.element);
      due.set(part, props);
    }
    const resolve = (id: string): string | undefined => {
      const part = ids.get(id);
      const found = part?.element ?? (host.element.getRootNode() as Document).getElementById(id);
      return found?.getAttribute("id") || (part && (due.get(part)?.id as string | undefined));
    };
    for (const [part, props] of due) {
      translateReferences(part.element, props, resolve);
      this.#write(part, props);
    }
    this.#hasRendered = true;
  }

  /** Removes the listeners and leaves the attributes. */
  abandon(): void {
    for (const part of this.parts) {
      unlisten(part);
      abandon(part.element, this.host);
    }
  }

  #propsOf(part: BoundPart): PartProps {
    const { host } = this;
    const api = host.api as Record<string, (item: object) => object>;
    const props: PartProps = {
      ...(part.declaration.props?.(api, part, host) ?? api[prefixed("get", `${part.name}-props`)]?.(part.item)),
    };
    for (const hooks of this.hooks) hooks.part?.(part, props);
    return props;
  }

  #write(part: BoundPart, props: PartProps): void {
    const { host } = this;
    const { element, name, declaration } = part;
    const marked = authored(element, "data-part");
    props["data-scope"] ??= host.kind;
    props["data-part"] = marked?.trim().toLowerCase() === name ? name : (marked ?? props["data-part"] ?? name);
    if (props.type === "button" && !element.matches("button,input")) props.type = undefined;
    // A needless `ltr` would cut the page's own content off from the direction around it.
    if (props.dir === "ltr" && !host.element.hasAttribute("data-dir")) props.dir = undefined;
    for (const key in props) if (typeof props[key] === "function") this.#listen(part, key);
    const isGuest = element === host.element || !belongsTo(host.element, host.page, element, name);
    const write = (): void => bind(element, host, props, isGuest);
    if (!declaration.presence || !this.#hasRendered || host.morphed) write();
    else bindWithPresence(element, props, write, () => host.render(true));
  }

  /** A listener is added once and asks for the handler when it fires, so no handler is ever stale. */
  #listen(part: BoundPart, key: string): void {
    const type = EVENT_TYPES[key] ?? key.slice(2).toLowerCase();
    part.listeners ??= new Map();
    if (part.listeners.has(key)) return;
    const listener = (event: Event): void => {
      this.connect();
      (this.#propsOf(part)[key] as ((event: Event) => void) | undefined)?.(event);
    };
    part.element.addEventListener(type, listener);
    part.listeners.set(key, () => part.element.removeEventListener(type, listener));
  }
}

function unlisten(part: BoundPart): void {
  for (const remove of part.listeners?.values() ?? []) remove();
  part.listeners = undefined;
}
