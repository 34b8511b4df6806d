/** One host's life: resting, running, refreshed and stopped. */

import { compact } from "@zag-js/utils";
import type { Instance, Page, Site } from "../contract.js";
import type { AnyTypes, Host, PartRecipe } from "../declaration.js";
import { adoptRules, adoptSheet, HIDING, TOP_LAYER } from "./base-style.js";
import type { Blueprint } from "./component.js";
import { contains } from "./dom.js";
import { equipRoot } from "./events.js";
import { forgetFocus, rememberFocus } from "./focus.js";
import { liveElements, supplyPart } from "./generate.js";
import { authored, cleanSnapshot, GENERATED } from "./ledger.js";
import { camel, safeId } from "./names.js";
import { inherited, isEager, parseLocale, readOptions, type Values } from "./options.js";
import { requestUpdate } from "./pacer.js";
import { type BoundPart, isPartOf, marked } from "./parts.js";
import { Session } from "./session.js";
import { quietly, unwatch, watch } from "./watcher.js";

/** This many hosts of a kind run at once; later ones rest if they can. */
const EAGER_HOSTS = 3;

enum Due {
  Nothing,
  Render,
  RenderAll,
  Refresh,
}

let serial = 0;
const takenIds = new Set<string>();

export class MountedHost implements Host<AnyTypes>, Instance {
  readonly element: HTMLElement;
  readonly kind: string;
  readonly page: Page;
  options!: Host<AnyTypes>["options"] & Values;
  morphed = false;
  readonly #serial = ++serial;
  #id?: string;
  #session?: Session;
  #resting = false;
  #due = Due.Nothing;
  #busy = false;
  #stopped = false;

  constructor(
    private readonly site: Site,
    readonly blueprint: Blueprint,
  ) {
    this.element = site.element;
    this.kind = site.name;
    this.page = site.page;
  }

  get id(): string {
    if (!this.#id) {
      const id = safeId(this.element.getAttribute("id") ?? "");
      // A host in a renumbered row runs on under its first id, which a new row may then bring again.
      this.#id = id && !takenIds.has(this.kind + id) ? id : `${camel(this.kind)}-${this.#serial}`;
      takenIds.add(this.kind + this.#id);
    }
    return this.#id;
  }

  get running(): boolean {
    return !!this.#session?.runner;
  }

  get api(): object {
    return (this.#session as Session).api;
  }

  get service(): unknown {
    return this.#session?.runner?.machine.service;
  }

  get signal(): AbortSignal {
    return (this.#session as Session).lifetime.signal;
  }

  begin(): void {
    this.#due = Due.Refresh;
    this.flush();
    watch(this.element, this);
  }

  wake(event?: Event): void {
    if (this.#resting) {
      this.#due = Due.Refresh;
      this.flush(true);
    }
    if (event?.type === "focusin") rememberFocus(this.element, event.target as HTMLElement);
  }

  handle(): object | undefined {
    this.wake();
    this.flush();
    return this.#session?.handle;
  }

  invoke(command: string, invoker: HTMLElement): void {
    if (this.handle()) this.#session?.invoke(command, invoker);
  }

  changed(morphed?: boolean): void {
    this.morphed ||= !!morphed;
    this.refresh();
  }

  refresh(): void {
    this.#schedule(Due.Refresh);
  }

  render(everything?: boolean): void {
    this.#schedule(everything ? Due.RenderAll : Due.Render);
  }

  #schedule(due: Due): void {
    if (!this.#due) requestUpdate(this);
    this.#due = Math.max(this.#due, due);
  }

  dropUpdate(): void {
    this.#due = Due.Nothing;
  }

  flush(mustRun?: boolean): void {
    if (this.#busy || this.#stopped) return;
    this.#busy = true;
    quietly(() => {
      const due = this.#due;
      this.#due = Due.Nothing;
      if (!due || !this.element.isConnected) return;
      try {
        if (due === Due.Refresh) this.#refresh(mustRun);
        else this.#session?.render(due === Due.RenderAll);
      } catch (error) {
        this.report(error);
        // It tries again when its markup changes.
        if (!this.running) this.#end(true);
      }
      this.morphed = false;
    });
    this.#busy = false;
  }

  #refresh(mustRun?: boolean): void {
    const { element, blueprint, site } = this;
    const before = this.options;
    cleanSnapshot(element, liveElements);
    const own = readOptions(element, blueprint.options, (problem: string) => this.report(problem));
    this.options = Object.assign(own, this.page.configurationOf(element)) as MountedHost["options"];
    // Kinds lay these over their own texts, where a member that is `undefined` would hide one.
    this.options.translations &&= compact(this.options.translations as Values);
    const mayRest = this.#resting || blueprint.isCrowded || blueprint.running >= EAGER_HOSTS;
    this.#resting = !this.#session && !mustRun && mayRest && this.#rest();
    if (!this.#resting) this.#run(before);
    equipRoot(blueprint, site);
  }

  #run(before: Values): void {
    const { element, options } = this;
    adoptSheet(element, HIDING);
    adoptRules(element, TOP_LAYER);
    options.dir ??= inherited(element, "dir")?.toLowerCase() === "rtl" ? "rtl" : "ltr";
    options.locale ??= parseLocale(inherited(element, "lang") ?? "");
    if (this.#session) this.#session.refresh(before);
    else {
      this.#session = new Session(this);
      this.blueprint.running++;
      this.#session.start();
    }
  }

  #rest(): boolean {
    const { loaded, declaration } = this.blueprint;
    if (isEager(this.element)) return false;
    for (const module of loaded.values()) if (module.mustRun?.(this)) return false;
    return !!(declaration.rest ?? declaration.park)?.(this);
  }

  stop(): void {
    // Only a running host can take back what it generated, and hand over to its native control.
    if (this.element.isConnected && this.element.querySelector(`[${GENERATED}]`)) this.wake();
    takenIds.delete(this.kind + this.#id);
    unwatch(this.element, this);
    forgetFocus(this.element);
    this.#stopped = true;
    quietly(() => this.#end(false));
  }

  #end(failed: boolean): void {
    if (this.#session) this.blueprint.running--;
    try {
      this.#session?.stop(failed);
    } catch (error) {
      this.report(error);
    }
    this.#session = undefined;
    this.#resting = false;
  }

  parts(name: string): BoundPart[] {
    return this.#session?.view.named(name) ?? [];
  }

  first(name: string): HTMLElement | undefined {
    return this.parts(name)[0]?.element;
  }

  prop(name: string): unknown {
    return this.#session?.runner?.machine.prop(name as never);
  }

  find(name: string, within?: Element): HTMLElement[] {
    const found = marked(within ?? this.element, name).filter(
      (each: HTMLElement) => authored(each, "data-part") && isPartOf(this, each, name),
    );
    const claimed = this.#session?.claims.get(name);
    return claimed ? [...found, ...claimed.filter((each: HTMLElement) => !within || contains(within, each))] : found;
  }

  claim(element: HTMLElement, name: string): void {
    this.#session?.claim(element, name);
  }

  ensure(name: string, recipe: PartRecipe): HTMLElement | undefined {
    return this.find(name, recipe.within)[0] ?? supplyPart(this, name, recipe);
  }

  emit(name: string, detail?: unknown): boolean {
    return this.#session?.emit(name, detail) ?? true;
  }

  listen(target: EventTarget, type: string, listener: (event: Event) => void, capture?: boolean): void {
    target.addEventListener(type, listener, { capture, signal: this.signal });
  }

  restartEffects(): void {
    this.#session?.runner?.restartEffects();
  }

  report(problem: unknown, element: Element = this.element): void {
    this.page.report(element, this.kind, problem);
  }
}
