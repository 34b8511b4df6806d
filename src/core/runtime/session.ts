/** A host while its machine runs: markup → options → machine → part props → DOM, and callback → event. */

import { compact } from "@zag-js/utils";
import type { AnyTypes, Behaviour, Declaration, Hooks } from "../declaration.js";
import { adoptRules, adoptSheet, HIDING, TOP_LAYER } from "./base-style.js";
import { stopDisabledLink } from "./boosting.js";
import { contains } from "./dom.js";
import type { Drawing } from "./drawing.js";
import { commandNames, dispatch } from "./events.js";
import { activeElementOf, rememberFocus, restoreFocus } from "./focus.js";
import type { MountedHost } from "./host.js";
import { authoredIds } from "./ids.js";
import { isNeeded, type LazyBehaviours } from "./lazy.js";
import { createRunner, type Runner } from "./machine.js";
import { keepFollowingKeyboard, takeModalityFrom } from "./modality.js";
import { hideMorphFromTyping } from "./morph-focus.js";
import { prefixed } from "./names.js";
import { eventNameOf, inheritLocale, type Values } from "./options.js";
import { inOrder } from "./order.js";
import { type BoundPart, scanParts } from "./parts.js";
import { replayPointer } from "./pointer-replay.js";
import { changedStates, type State, toStateProps } from "./state.js";
import { View } from "./view.js";

/** What is worked out once from a declaration. */
export interface Blueprint extends LazyBehaviours {
  declaration: Declaration;
  states: State[];
  callbacks: string[];
}

const asTheyAre = (props: object): object => props;

const isEvent = (detail: unknown): boolean => !!(detail as Partial<Event> | undefined)?.preventDefault;

/** The binder reads Zag's props as they are. */
const normalize = new Proxy({}, { get: () => asTheyAre });

export class Session {
  runner?: Runner;
  api!: Values;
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
  #refreshing?: { restartsEffects: boolean };

  constructor(
    private readonly host: MountedHost,
    private readonly blueprint: Blueprint,
  ) {
    this.view = new View(host, this.hooks, () => this.connect());
  }

  /** A host that was idle starts in the states that were drawn, so that the page hears of a change since then. */
  start(drawing?: Drawing): void {
    const { host, blueprint } = this;
    const { options } = host;
    const missed = drawing?.wasWhole ? changedStates(drawing.options, options, blueprint.states, false) : [];
    const drawn = { ...options, ...Object.fromEntries(missed.map(([name]) => [name, drawing?.options[name]])) };
    host.options = drawn;
    hideMorphFromTyping(host);
    host.listen(host.element, "click", stopDisabledLink, true);
    this.#startMachine(drawing?.parts ?? []);
    drawing?.handOver(this.view.parts);
    this.#replayInput();
    if (!missed.length) return;
    host.options = options;
    this.refresh(drawn);
  }

  #startMachine(drawnParts: BoundPart[]): void {
    const { host, blueprint } = this;
    this.#scan(drawnParts);
    const runner = createRunner(blueprint.declaration.machine, this.#props(), (id) => this.view.ids.get(id)?.element);
    this.runner = runner;
    // Zag's effects look for their elements as the machine starts, so the parts are bound first.
    this.connect();
    this.view.render(true);
    runner.machine.subscribe(() => host.render());
    runner.machine.start();
    for (const hooks of this.hooks) hooks.started?.();
    this.render(false);
    host.shape.commands ??= commandNames(this.api);
  }

  /** The machine missed the pointer and the focus that came before it. */
  #replayInput(): void {
    const { element } = this.host;
    void replayPointer(this.host, this.view.parts);
    const focused = activeElementOf(element);
    if (!focused || !contains(element, focused)) return;
    rememberFocus(element, focused);
    takeModalityFrom(focused);
    focused.dispatchEvent(new FocusEvent("focusin"));
  }

  refresh(before: Values): void {
    const { host } = this;
    const runner = this.runner as Runner;
    const known = this.hooks.length;
    host.morphed = this.#scan(this.view.parts) || host.morphed;
    runner.setProps(this.#props());
    this.connect();
    for (const [name, value] of changedStates(before, host.options, this.blueprint.states, host.morphed)) {
      if (this.hooks.some((hooks) => hooks.settles?.(name))) continue;
      const setter = this.api[prefixed("set", name)];
      if (typeof setter === "function") setter(value);
      else queueMicrotask(() => runner.machine.context.set(name as never, value as never));
    }
    const refreshing = { restartsEffects: host.morphed };
    this.#refreshing = refreshing;
    try {
      for (const [index, hooks] of this.hooks.entries()) (index < known ? hooks.refreshed : hooks.started)?.();
    } finally {
      this.#refreshing = undefined;
    }
    this.render(true);
    if (refreshing.restartsEffects) runner.restartEffects();
    if (host.morphed) restoreFocus(host.element);
  }

  /** In a refresh it waits for the render, since effects find new parts by the attributes that this gives them. */
  restartEffects(): void {
    if (this.#refreshing) this.#refreshing.restartsEffects = true;
    else this.runner?.restartEffects();
  }

  connect(): Values {
    const service = this.runner?.machine.service;
    this.api = this.blueprint.declaration.connect(service as never, normalize as never) as Values;
    for (const hooks of this.hooks) if (hooks.api) this.api = { ...this.api, ...hooks.api(this.api) };
    return this.api;
  }

  render(everything: boolean): void {
    this.connect();
    this.view.render(everything);
    keepFollowingKeyboard();
    for (const hooks of this.hooks) hooks.rendered?.();
  }

  /** Returns whether a morph replaced parts. */
  #scan(before: BoundPart[]): boolean {
    const { host, hooks, blueprint } = this;
    const { element, options } = host;
    adoptSheet(element, HIDING);
    adoptRules(element, TOP_LAYER);
    inheritLocale(host);
    // Kinds lay these over their own texts, where a member that is `undefined` would hide one.
    options.translations &&= compact(options.translations as Values);
    const { use = [], lazy = [] } = blueprint.declaration;
    const arrived = lazy.flatMap(
      (each) => (isNeeded(each.when, element) && blueprint.loaded.get(each.load)?.default) || [],
    );
    for (const behaviour of inOrder([...use, ...arrived])) {
      if (!this.#used.has(behaviour)) hooks.push(behaviour(host));
      this.#used.add(behaviour);
    }
    host.claims = undefined;
    for (const each of hooks) each.prepare?.();
    blueprint.load(element)?.then(
      () => host.refresh(),
      (error: unknown) => host.report(`its code failed to load (${error})`),
    );
    return this.view.update(scanParts(host, blueprint.declaration.parts, before));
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
    for (const key of this.blueprint.callbacks) {
      props[key] = (detail: unknown): void => {
        if (!this.emit(eventNameOf(key), detail)) (detail as Partial<Event> | undefined)?.preventDefault?.();
      };
    }
    toStateProps(props, this.blueprint.states, this.#pinned);
    for (const hooks of this.hooks) hooks.props?.(props);
    return props;
  }

  emit(name: string, detail: unknown): boolean {
    const { element, kind, shape, page } = this.host;
    if (this.lifetime.signal.aborted) return true;
    if (this.hooks.map((hooks) => hooks.event?.(name, detail)).includes(false)) return true;
    const chain = [...new Set([element, ...this.hooks.flatMap((hooks) => hooks.relay?.(name) ?? [])])];
    const main = `data-on-${name}`;
    const [path, option] = shape.options.get(main) ?? [];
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

  /** Returns whether a behaviour wants the author's markup back. */
  stop(): boolean {
    this.lifetime.abort();
    this.runner?.stop();
    const restores = this.hooks.map((hooks) => hooks.stop?.()).includes(true);
    this.view.abandon();
    return restores;
  }
}
