/** One host's life: idle, running, refreshed and stopped. */

import type { Instance, Page, Site } from "../contract.js";
import type { AnyTypes, Host, IdleHost, PartProps, PartRecipe } from "../declaration.js";
import { contains } from "./dom.js";
import { Drawing } from "./drawing.js";
import { equipRoot } from "./events.js";
import { activeElementOf, forgetFocus, rememberFocus } from "./focus.js";
import { inUse, liveElements, supplyPart } from "./generate.js";
import { releaseId, takeId } from "./host-id.js";
import { cleanSnapshot, GENERATED } from "./ledger.js";
import { inherited, isEager, readOptions, type Values } from "./options.js";
import { belongsTo } from "./ownership.js";
import { requestUpdate } from "./pacer.js";
import { type BoundPart, markedParts, type PartDeclarations, scanParts } from "./parts.js";
import { missedPointers, notePointer } from "./pointer.js";
import type { Session } from "./session.js";
import type { Shape } from "./shape.js";
import { quietly, unwatch, watch } from "./watcher.js";

/** The code that runs a kind's hosts. */
export interface Code {
  /** Fetches what a host needs to run. Returns nothing when that is all here. */
  load(element: HTMLElement): Promise<unknown> | undefined;
  run(host: MountedHost): Session;
}

enum Due {
  Nothing,
  Render,
  RenderAll,
  Refresh,
}

let serial = 0;

export class MountedHost implements IdleHost<AnyTypes>, Instance {
  readonly element: HTMLElement;
  readonly kind: string;
  readonly page: Page;
  options!: Host<AnyTypes>["options"] & Values;
  morphed = false;
  /** The elements that are parts until the next refresh, by name. */
  claims?: Map<string, HTMLElement[]>;
  readonly #serial = ++serial;
  #id?: string;
  #drawing?: Drawing;
  #session?: Session;
  /** Something has asked it to run. */
  #isWanted = false;
  /** Its options as they were last read while it did not run. */
  #written?: string;
  /** After a failed load, the markup stays the author's. */
  #mayIdle = true;
  /** Its markup is at fault, so only a change of that is worth another try. */
  #isBroken = false;
  #due = Due.Nothing;
  #busy = false;
  #stopped = false;

  constructor(
    private readonly site: Site,
    readonly shape: Shape,
    private readonly code: Code,
  ) {
    this.element = site.element;
    this.kind = site.name;
    this.page = site.page;
  }

  get id(): string {
    this.#id ??= takeId(this.element, this.kind, this.#serial);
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
    return this.#session?.lifetime.signal ?? this.#drawing?.signal ?? AbortSignal.abort();
  }

  begin(): void {
    this.#due = Due.Refresh;
    this.flush();
    watch(this.element, this);
  }

  wake(event?: Event): void {
    if (!this.#session && !this.#isBroken) {
      this.#isWanted = true;
      // Until the code comes, only a change is worth drawing.
      if (event?.type === "change" || !this.#waitsForCode()) this.refresh();
      this.flush();
      // What a machine took over as it started must post before the next statement.
      if (this.#session) this.flush();
      else if (event) notePointer(this, event);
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

  flush(): void {
    if (this.#busy || this.#stopped) return;
    this.#busy = true;
    quietly(() => {
      const due = this.#due;
      this.#due = Due.Nothing;
      if (!due || !this.element.isConnected) return;
      try {
        if (due === Due.Refresh) this.#refresh();
        else this.#session?.render(due === Due.RenderAll);
      } catch (error) {
        this.report(error);
        this.#isBroken = !this.running;
        if (this.#isBroken) this.#end(true);
      }
      this.morphed = false;
    });
    this.#busy = false;
  }

  #refresh(): void {
    const { element, shape, site } = this;
    const before = this.options;
    this.#isBroken = false;
    this.claims = undefined;
    cleanSnapshot(element, inUse);
    const own = readOptions(element, shape.options, (problem: string) => this.report(problem));
    const configured = this.page.configurationOf(element);
    this.options = { ...own, ...configured } as MountedHost["options"];
    this.options.dir ??= inherited(element, "dir")?.toLowerCase() === "rtl" ? "rtl" : "ltr";
    if (this.#session) this.#session.refresh(before);
    else {
      const written = JSON.stringify(own);
      const isChanged = written !== (this.#written ?? written);
      this.#written = written;
      this.#isWanted ||= isChanged || !!configured || isEager(element) || contains(element, activeElementOf(element));
      if (this.#isWanted || !this.#drawIdle()) this.#start();
      // A form must not be sent with the value from before.
      if ((isChanged || configured) && !this.#session) this.page.whenRunning(element, this.kind, () => undefined);
    }
    equipRoot(shape, site);
  }

  /** Returns whether the host may stay as it is drawn. */
  #drawIdle(): boolean {
    const { idle, commands } = this.shape;
    if (!idle || !commands || !this.#mayIdle) return false;
    this.#drawing ??= new Drawing(this, this.options);
    return this.#drawing.redraw(() => idle(this));
  }

  #waitsForCode(): boolean {
    const missing = this.load();
    if (missing) this.page.waitFor(this.site, missing);
    return !!missing;
  }

  #start(): void {
    const wasWanted = this.#isWanted;
    this.#isWanted = true;
    if (this.#waitsForCode()) {
      if (wasWanted) this.#drawIdle();
      return;
    }
    const drawing = this.#drawing;
    drawing?.stopListening();
    this.#session = this.code.run(this);
    this.#session.start(drawing);
    this.#drawing = undefined;
  }

  load(): Promise<unknown> | undefined {
    return this.code.load(this.element);
  }

  fallBack(): void {
    this.#mayIdle = false;
    quietly(() => this.#end(true));
  }

  stop(): void {
    if (this.#id) releaseId(this.kind, this.#id);
    unwatch(this.element, this);
    forgetFocus(this.element);
    this.#stopped = true;
    quietly(() => this.#end(false));
  }

  /** Leaves the markup as a snapshot has it, unless the host failed or a native control is to take over. */
  #end(failed: boolean): void {
    const { element, page } = this;
    try {
      const restores = [this.#session?.stop(), this.#drawing?.stop()].includes(true);
      for (const made of element.querySelectorAll(`[${GENERATED}]`)) {
        if (belongsTo(element, page, made)) liveElements.delete(made);
      }
      if (failed || (restores && element.isConnected)) cleanSnapshot(element, inUse);
    } catch (error) {
      this.report(error);
    }
    missedPointers.delete(this);
    this.#session = undefined;
    this.#drawing = undefined;
  }

  draw(name: string, element: Element | undefined, props?: PartProps): void {
    if (element) this.#drawing?.draw(name, element, props);
  }

  scan(parts: PartDeclarations): void {
    if (this.#drawing) this.#drawing.parts = scanParts(this, parts, this.#drawing.parts);
  }

  parts(name: string): BoundPart[] {
    return this.#session?.view.named(name) ?? this.#drawing?.parts.filter((part) => part.name === name) ?? [];
  }

  first(name: string): HTMLElement | undefined {
    return this.parts(name)[0]?.element;
  }

  prop(name: string): unknown {
    return this.#session?.runner?.machine.prop(name as never);
  }

  find(name: string, within?: Element): HTMLElement[] {
    const found = markedParts(this, name, within);
    const claimed = this.claims?.get(name);
    return claimed ? [...found, ...claimed.filter((each: HTMLElement) => !within || contains(within, each))] : found;
  }

  claim(element: HTMLElement, name: string): void {
    this.claims ??= new Map();
    if (!this.claims.get(name)?.push(element)) this.claims.set(name, [element]);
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
    this.#session?.restartEffects();
  }

  report(problem: unknown, element: Element = this.element): void {
    this.page.report(element, this.kind, problem);
  }
}
