/** The form's element and options, and the page's services to it. It knows nothing of fields. */
import type { Instance, Page, Site } from "../../core/contract.js";
import { parseJson } from "../../core/json/parse.js";
import { findScript, jsonReader } from "../../core/json/scripts.js";
import type { Arguments } from "../../core/messages/format.js";
import { toNodes } from "../../core/messages/markup.js";
import { messageOf, translate } from "../../core/messages/translate.js";
import { dispatch } from "../../core/runtime/events.js";
import { prefixed } from "../../core/runtime/names.js";
import { inherited, optionTable, parseLocale, readOptions } from "../../core/runtime/options.js";
import { COMMON_OPTIONS } from "../../core/runtime/shape.js";
import type { Data } from "../values/paths.js";
import { declaration } from "./declaration.js";
import type { FormOptions } from "./options.js";

const OPTIONS = optionTable({ locale: COMMON_OPTIONS.locale, ...declaration.options });

export class Environment {
  readonly element: HTMLElement;
  readonly page: Page;
  options: FormOptions = {};
  readonly #readers = new Map<string, (key: string) => unknown>();
  readonly #scripts = new Map<string, unknown>();
  readonly #lastSeen = new Map<string, unknown[]>();

  /** `signal` aborts when the form stops, and `refresh` asks it to read its markup again. */
  constructor(
    site: Site,
    readonly signal: AbortSignal,
    readonly refresh: () => void,
  ) {
    this.element = site.element;
    this.page = site.page;
  }

  /** Reads the options again, and each JSON script when it is next asked for. */
  reload(): void {
    const { element } = this;
    this.options = {
      locale: parseLocale(inherited(element, "lang") ?? ""),
      ...readOptions(element, OPTIONS, (problem: string) => this.report(problem)),
      ...this.page.configurationOf(element),
    };
    this.#scripts.clear();
  }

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

  /** For a script that applies once. It is new when its text or its element was replaced since the last call. */
  readNewJson(
    attribute: string,
    key: string | undefined,
    parse?: (text: string) => unknown,
  ): [value: unknown, isNew: boolean] {
    const value = this.readJson(attribute, key, parse);
    const now = [value, key && findScript(this.element, attribute, key)];
    const before = this.#lastSeen.get(attribute);
    this.#lastSeen.set(attribute, now);
    return [value, now.some((each: unknown, index: number) => each !== before?.[index])];
  }

  formatMessage(key: string, args?: Arguments): string {
    return translate(this, key, args);
  }

  renderMessage(key: string, args: Arguments = {}): DocumentFragment {
    return toNodes(messageOf(this, key, args), args);
  }
}

/** What it takes to put a message into the form's language. */
export type Messages = Pick<Environment, "options" | "formatMessage" | "renderMessage">;
