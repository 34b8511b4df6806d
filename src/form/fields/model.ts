/** What a form knows of its markup and data. `Form` adds its life and its reactions. */
import type { Instance, Page, Site } from "../../core/contract.js";
import { parseJson } from "../../core/json/parse.js";
import { jsonReader } from "../../core/json/scripts.js";
import type { Arguments } from "../../core/messages/format.js";
import { toNodes } from "../../core/messages/markup.js";
import { messageOf, translate } from "../../core/messages/translate.js";
import { dispatch } from "../../core/runtime/events.js";
import { prefixed } from "../../core/runtime/names.js";
import type { FormOptions } from "../markup/options.js";
import type { Data } from "../values/paths.js";
import type { Entry, Field, List, Part, Row, Spot } from "./types.js";

export abstract class Model {
  readonly element: HTMLElement;
  readonly page: Page;
  readonly lifetime = new AbortController();
  readonly signal = this.lifetime.signal;
  options: FormOptions = {};

  fields = new Map<string, Field>();
  /** Those, and the controls that have no place in the data. */
  allFields: Field[] = [];
  /** Custom elements, and controls outside the form, as the last scan found them. */
  unwatched: HTMLElement[] = [];
  lists: List[] = [];
  /** Fields and arrays, in the order of the page. */
  spots: Spot[] = [];
  spotAt = new Map<string, Spot>();
  /** The paths of the objects and arrays that hold fields. */
  containers = new Set<string>();
  parts: Part[] = [];
  conditions: Part[] = [];
  outputs: Part[] = [];
  summaryPart?: HTMLElement;
  readonly fieldOf = new WeakMap<Element, Field>();
  readonly listOf = new WeakMap<Element, List>();
  readonly rowElements = new WeakMap<Element, Row>();

  extras: Entry[] = [];
  /** What a draft holds for controls that are not there, or not yet. */
  unplaced: Entry[] = [];
  readonly listeners = new Set<(data: Data) => void>();

  readonly #readers = new Map<string, (key: string) => unknown>();
  readonly #scripts = new Map<string, unknown>();

  constructor(protected readonly site: Site) {
    this.element = site.element;
    this.page = site.page;
  }

  abstract refresh(): void;

  report(problem: unknown, element: Element = this.element): void {
    this.page.report(element, "form", problem);
  }

  instancesOf(host: Element | null | undefined): Array<Instance | undefined> {
    return host ? this.page.kindsOf(host).map(([name]) => this.page.instanceOf(host, name)) : [];
  }

  /** Runs what the page gave, so that a fault in it is reported and stops nothing else. */
  guard<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.report(error);
    }
  }

  /** Listens ahead of the page, and on the root, since a control may stand outside its form. */
  listen(type: string, listener: (event: Event) => void): void {
    this.element.getRootNode().addEventListener(type, listener, { capture: true, signal: this.signal });
  }

  /** Returns false when a listener prevented the event. */
  emit(name: string, detail: object): boolean {
    const callback = (this.options as Data)[prefixed("on", name)];
    if (typeof callback === "function") this.guard(() => callback(detail));
    const types = new Set([`form:${name}`, this.element.getAttribute(`data-on-${name}`)?.trim()]);
    return ![...types].map((type) => !type || dispatch([this.element], type, detail)).includes(false);
  }

  /** The content of a JSON script. It keeps its identity until the script's text changes. */
  readJson(attribute: string, key: string | undefined, parse: (text: string) => unknown = parseJson): unknown {
    const slot = `${attribute} ${key}`;
    if (key && !this.#scripts.has(slot)) {
      const reader = this.#readers.get(slot) ?? jsonReader(this, attribute, parse);
      this.#readers.set(slot, reader);
      this.#scripts.set(slot, reader(key));
    }
    return this.#scripts.get(slot);
  }

  protected forgetScripts(): void {
    this.#scripts.clear();
  }

  formatMessage(key: string, args?: Arguments): string {
    return translate(this, key, args);
  }

  renderMessage(key: string, args: Arguments = {}): DocumentFragment {
    return toNodes(messageOf(this, key, args), args);
  }
}
