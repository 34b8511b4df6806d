/** A host while its machine runs: markup → options → machine → part props → DOM, and callback → event. */

import type { AnyTypes, Behaviour, Hooks } from "../declaration.js";
import { contains } from "./dom.js";
import { commandNames, dispatch } from "./events.js";
import { activeElementOf, rememberFocus, restoreFocus } from "./focus.js";
import { liveElements } from "./generate.js";
import type { MountedHost } from "./host.js";
import { authoredIds } from "./ids.js";
import { isNeeded } from "./lazy.js";
import { cleanSnapshot, GENERATED } from "./ledger.js";
import { createRunner, type Runner } from "./machine.js";
import { keepFollowingKeyboard } from "./modality.js";
import { prefixed } from "./names.js";
import { eventNameOf, type Values } from "./options.js";
import { belongsTo } from "./ownership.js";
import { findMarked, scanParts } from "./parts.js";
import { changedStates, toStateProps } from "./state.js";
import { View } from "./view.js";

const asTheyAre = (props: object): object => props;

const isEvent = (detail: unknown): boolean => !!(detail as Partial<Event> | undefined)?.preventDefault;

/** The binder reads Zag's props as they are. */
const normalize = new Proxy({}, { get: () => asTheyAre });

export class Session {
  runner?: Runner;
  api!: Values;
  readonly claims = new Map<string, HTMLElement[]>();
  readonly lifetime = new AbortController();
  readonly hooks: Hooks<AnyTypes>[] = [];
  readonly view: View;
  /** The API that `get` hands out. Zag's own is a snapshot. */
  readonly handle: object = new Proxy(
    {},
    {
      get: (_: object, key: string) => this.connect()[key],
      has: (_: object, key: string) => key in this.api,
      ownKeys: () => Object.keys(this.api),
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );
  readonly #used = new Set<Behaviour<AnyTypes>>();
  readonly #pinned = new Set<string>();

  constructor(private readonly host: MountedHost) {
    this.view = new View(host, this.hooks, () => this.connect());
  }

  start(): void {
    const { host } = this;
    const { blueprint, element } = host;
    this.#scan();
    const runner = createRunner(blueprint.declaration.machine, this.#props(), (id) => this.view.ids.get(id)?.element);
    this.runner = runner;
    // Zag's effects look for their elements as the machine starts, so the parts are bound first.
    this.connect();
    this.view.render(true);
    runner.machine.subscribe(() => host.render());
    runner.machine.start();
    for (const hooks of this.hooks) hooks.started?.();
    this.render(false);
    blueprint.commands ??= commandNames(this.api);
    // The machine missed the focus that came before it.
    const focused = activeElementOf(element);
    if (focused && contains(element, focused)) {
      rememberFocus(element, focused);
      focused.dispatchEvent(new FocusEvent("focusin"));
    }
  }

  refresh(before: Values): void {
    const { host } = this;
    const runner = this.runner as Runner;
    const known = this.hooks.length;
    host.morphed = this.#scan() || host.morphed;
    runner.setProps(this.#props());
    this.connect();
    for (const [name, value] of changedStates(before, host.options, host.blueprint.states, host.morphed)) {
      const setter = this.api[prefixed("set", name)];
      if (typeof setter === "function") setter(value);
      else queueMicrotask(() => runner.machine.context.set(name as never, value as never));
    }
    for (const [index, hooks] of this.hooks.entries()) (index < known ? hooks.refreshed : hooks.started)?.();
    this.render(true);
    if (!host.morphed) return;
    runner.restartEffects();
    restoreFocus(host.element);
  }

  connect(): Values {
    const service = this.runner?.machine.service;
    this.api = this.host.blueprint.declaration.connect(service as never, normalize as never) as Values;
    for (const hooks of this.hooks) if (hooks.api) this.api = { ...this.api, ...hooks.api(this.api) };
    return this.api;
  }

  render(everything: boolean): void {
    this.connect();
    this.view.render(everything);
    keepFollowingKeyboard();
    for (const hooks of this.hooks) hooks.rendered?.();
  }

  claim(element: HTMLElement, name: string): void {
    const claimed = this.claims.get(name) ?? [];
    claimed.push(element);
    this.claims.set(name, claimed);
  }

  /** Returns whether a morph replaced parts. */
  #scan(): boolean {
    const { host, hooks } = this;
    const { blueprint, element } = host;
    const { use = [], lazy = [] } = blueprint.declaration;
    const arrived = lazy.flatMap(
      (each) => (isNeeded(each.when, element) && blueprint.loaded.get(each.load)?.default) || [],
    );
    for (const behaviour of [...use, ...arrived]) {
      if (!this.#used.has(behaviour)) hooks.push(behaviour(host));
      this.#used.add(behaviour);
    }
    this.claims.clear();
    for (const each of hooks) each.prepare?.();
    blueprint.load(element)?.then(
      () => host.refresh(),
      (error: unknown) => host.report(`its code failed to load (${error})`),
    );
    const found = findMarked(host);
    for (const [name, claimed] of this.claims) for (const each of claimed) found.push([each, name]);
    if (!found.some(([, name]) => name === "root")) found.unshift([element, "root"]);
    return this.view.update(scanParts(host, blueprint, found, this.view.parts));
  }

  #props(): Values {
    const { host } = this;
    const configured = host.page.configurationOf(host.element) ?? {};
    const props: Values = {
      ...host.options,
      id: host.id,
      ids: { ...authoredIds(this.view.parts, host.id), ...(configured.ids as object) },
      getRootNode: (): Node => (host.element.isConnected ? host.element.getRootNode() : host.element.ownerDocument),
    };
    for (const key of host.blueprint.callbacks) {
      props[key] = (detail: unknown): void => {
        if (!this.emit(eventNameOf(key), detail)) (detail as Partial<Event> | undefined)?.preventDefault?.();
      };
    }
    toStateProps(props, host.blueprint.states, this.#pinned);
    for (const hooks of this.hooks) hooks.props?.(props);
    return props;
  }

  emit(name: string, detail: unknown): boolean {
    const { element, kind, blueprint, page } = this.host;
    if (this.lifetime.signal.aborted) return true;
    if (this.hooks.map((hooks) => hooks.event?.(name, detail)).includes(false)) return true;
    const chain = [...new Set([element, ...this.hooks.flatMap((hooks) => hooks.relay?.(name) ?? [])])];
    const main = `data-on-${name}`;
    const [path, option] = blueprint.options.get(main) ?? [];
    const callbacks = chain.map((each) => page.configurationOf(each)?.[`${path}`]);
    const answers = callbacks.map((callback) => typeof callback !== "function" || callback(detail));
    const attributes = [main, ...(option?.alias ?? [])];
    const named = chain.flatMap((each) => attributes.map((attribute) => each.getAttribute(attribute)?.trim()));
    const types = new Set([`${kind}:${name}`, ...named]);
    const isAllowed = ![...types].map((type) => !type || dispatch(chain, type, detail)).includes(false);
    // A callback that is given an event refuses with `preventDefault`, and what it returns means nothing.
    return isAllowed && (isEvent(detail) || !answers.includes(false));
  }

  invoke(command: string, invoker: HTMLElement): void {
    const { open, setOpen } = this.connect() as { open?: boolean; setOpen?(open: boolean): void };
    const wanted = { "--open": true, "--close": false, "--toggle": !open }[command];
    if (wanted === undefined) return;
    for (const hooks of this.hooks) hooks.invoked?.(invoker);
    setOpen?.(wanted);
  }

  /** Leaves the markup as a snapshot has it, unless the host failed or a behaviour wants the author's back. */
  stop(failed: boolean): void {
    const { element, page } = this.host;
    this.lifetime.abort();
    this.runner?.stop();
    const restores = this.hooks.map((hooks) => hooks.stop?.()).includes(true);
    this.view.abandon();
    for (const made of element.querySelectorAll(`[${GENERATED}]`)) {
      if (belongsTo(element, page, made)) liveElements.delete(made);
    }
    if (failed || (restores && element.isConnected)) cleanSnapshot(element, liveElements);
  }
}
