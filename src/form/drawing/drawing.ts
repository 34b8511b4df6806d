/** Fills each `fields` part with the fields that the form lacks. */
import { parseJson } from "../../core/json/parse.js";
import { findScript } from "../../core/json/scripts.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element } from "../../core/runtime/generate.js";
import { isHiddenByCondition } from "../../core/runtime/holds.js";
import { unfenced } from "../../core/runtime/ownership.js";
import { build, entriesOf, isInData } from "../data/entries.js";
import { NOT_DRAWN } from "../errors/errors.js";
import type { Fault, Field, Spot } from "../fields/types.js";
import { describeProblem, generate } from "../generator/generate.js";
import type { Tag } from "../generator/tag.js";
import { all, setAttribute } from "../markup/dom.js";
import { branchSchemas, FIELDS, holds, RIVAL } from "../markup/drawn.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { schemasAt } from "../values/documents.js";
import { type Data, getAt, isSame, parsePointer } from "../values/paths.js";
import { DRAWN, requestOf, type Site } from "./requests.js";
import { drawnRivalsIn, Rivals } from "./rivals.js";

/** More parts than this can only come of a schema that unfolds without end. */
const MAX_PARTS = 5000;

const UNSENT_FILE = ":not([data-upload-url])>input[type=file]";
const NO_FILES = `it has a file; expected enctype="multipart/form-data" or data-submit="fetch" on the form, or an uploadUrl`;

/** Any other form would post only the file's name. */
const canPostFiles = ({ element, options }: Steps["env"]): boolean =>
  options.submit
    ? options.submit === "fetch"
    : /^multipart/i.test(element.getAttribute("enctype") ?? element.getAttribute("hx-encoding") ?? "");

type Needs = Pick<Steps, "env" | "schemas" | "model" | "store" | "errors" | "cycle">;

/** What a part that the author wrote has drawn, and from what. */
interface Drawn {
  schema: unknown;
  basis: string;
  markup: Tag;
  content: HTMLElement;
}

function toElement({ name, attributes, children }: Tag): HTMLElement {
  // The type comes last, or a range input would settle on a value before it knows its limits.
  const { type, ...others } = attributes;
  const made = element(name as "div", { ...others, type });
  const nodes = children.map((child: Tag | string) => (typeof child === "string" ? child : toElement(child)));
  ((made as HTMLElement as HTMLTemplateElement).content ?? made).append(...nodes);
  return made;
}

const contentOf = (part: Element): HTMLElement | null => part.querySelector(`:scope>[${DRAWN}]`);

/** The generator leaves such a part for what is drawn on demand. */
const hasWaited = (part: Element): boolean => part.hasAttribute("data-references");

class Drawing implements Extension {
  failure?: Fault;
  readonly #drawn = new WeakMap<Element, Drawn>();
  /** The parts that lack a field. */
  readonly #incomplete = new Map<Element, Site>();
  /** The parts behind a condition that is now met. */
  readonly #revealed = new WeakSet<Element>();
  readonly #rivals: Rivals;
  #isResetting = false;
  /** The starting data, as it was last parsed. */
  #given?: { text: string; data?: unknown };
  #parts: HTMLElement[] = [];
  /** What had the focus in a part, which a morph takes away with the part's content. */
  #focused?: HTMLElement;

  constructor(private readonly steps: Needs) {
    this.#rivals = new Rivals(steps);
    // After a press on something that takes no focus, that is the last thing that was used.
    for (const type of ["focusin", "pointerdown"]) {
      steps.env.listen(type, ({ target }: Event) => {
        this.#focused = target as HTMLElement;
      });
    }
  }

  get isBusy(): boolean {
    return this.#parts.length > 0 && !!this.steps.schemas.main?.isFetching;
  }

  scan(): void {
    const { env, schemas, errors } = this.steps;
    const schema = schemas.main?.json;
    const sites = this.#findSites();
    for (const part of this.#parts) setAttribute(part, "aria-busy", this.isBusy && "true");
    const empty = sites.find(({ part }: Site) => !part.firstElementChild);
    const lacksSchema = !schema && !!empty && !this.isBusy;
    if (lacksSchema && (schemas.main?.standard || !(env.options.schema || env.options.schemaSrc)))
      env.report("its fields part has no JSON Schema to draw; expected data-schema or data-schema-src on the form");
    const isEndless = sites.length > MAX_PARTS;
    if (isEndless) env.report(`its schema unfolds into more than ${MAX_PARTS} parts, which is the limit`);
    if (schema && !isEndless) this.#drawAll(schema, sites);
    for (const [part, { template }] of this.#incomplete)
      if (!(template ?? part).isConnected) this.#incomplete.delete(part);
    this.failure = lacksSchema || isEndless || this.#incomplete.size ? NOT_DRAWN : undefined;
    if (this.failure) errors.isSummarising = true;
  }

  update(): void {
    const { env, cycle } = this.steps;
    // Until the starting data is back, the conditions would ask for the wrong branch.
    if (this.#isResetting) return;
    if (this.#empty(this.#rivals.takeHidden(this.#parts))) cycle.scan();
    const due = this.#parts.filter(
      (part) => !this.#revealed.has(part) && hasWaited(part) && !isHiddenByCondition(part),
    );
    for (const part of due) this.#revealed.add(part);
    if (due.some((part: Element) => !contentOf(part))) env.refresh();
  }

  prepareWrite(data: Data, path: string): boolean {
    return this.#empty(this.#rivals.outdatedBy(this.#parts, data, path));
  }

  reset(): void {
    this.#isResetting = true;
    this.#rivals.forget();
    this.#empty(drawnRivalsIn(this.#parts));
  }

  cleared(): void {
    this.#isResetting = false;
    this.update();
  }

  #empty(parts: HTMLElement[]): boolean {
    for (const part of parts) {
      part.replaceChildren();
      for (const table of [this.#drawn, this.#revealed, this.#incomplete]) table.delete(part);
    }
    return parts.length > 0;
  }

  /** A template is drawn ahead of its rows, and the templates inside it only once they are in a row. */
  #findSites(): Site[] {
    const form = this.steps.env.element;
    const found = unfenced(form, `${FIELDS},template[data-part=item-template]`);
    const sites = found.flatMap((each: HTMLElement): Site[] => {
      if (each.closest(".form-js") !== form) return [];
      const template = each as HTMLTemplateElement;
      return template.content ? all(template.content, FIELDS).map((part) => ({ part, template })) : [{ part: each }];
    });
    this.#parts = sites.flatMap(({ part, template }: Site) => (template ? [] : part));
    return sites;
  }

  #drawAll(schema: unknown, sites: Site[]): void {
    const isDrawn = sites.map((site: Site) => this.#draw(schema, site)).includes(true);
    if (!isDrawn) return;
    // What was drawn may hold templates and parts of its own.
    const more = this.#findSites();
    if (more.length > sites.length && more.length <= MAX_PARTS) this.#drawAll(schema, more);
  }

  /** Returns whether it put something into the page. */
  #draw(schema: unknown, site: Site): boolean {
    const { env } = this.steps;
    const { part } = site;
    const known = this.#drawn.get(part);
    const present = contentOf(part);
    if (part.matches(RIVAL) && !site.template && !branchSchemas.has(part)) {
      const { references = [], pointer = "" } = requestOf(env, site);
      branchSchemas.set(part, { nodes: schemasAt(schema, references), depth: parsePointer(pointer).length });
    }
    // A row's part comes filled from its template, and keeps that.
    if (present && (hasWaited(part) || (!known && part.closest("[data-part=item]")))) return false;
    if (hasWaited(part) && part.closest("[data-visible-when]") && !this.#revealed.has(part)) return false;
    const request = requestOf(env, site);
    const basis = JSON.stringify([
      request.pointer,
      request.names,
      request.skip,
      request.prefix,
      [...request.taken].sort(),
    ]);
    if (known && known.schema === schema && known.basis === basis)
      return !present && this.#putBack(part, known.content);

    const { markup, problems } = generate({ ...request, schema, isGiven: this.#givenTest() });
    const content = toElement(markup);
    if (holds(content, UNSENT_FILE) && !canPostFiles(env))
      problems.push({ pointer: request.pointer ?? "", reason: NO_FILES });
    for (const problem of problems) env.report(describeProblem(problem));
    if (problems.length) this.#incomplete.set(part, site);
    else this.#incomplete.delete(part);
    // What is there at the start came with a snapshot, and holds what the visitor had entered.
    const kept = known ? isSame(known.markup, markup) && known.content : present;
    this.#drawn.set(part, { schema, basis, markup, content: kept || content });
    if (kept) return !present && this.#putBack(part, kept);
    if (known) this.#keepValues();
    else this.#rivals.bringBack(part);
    present?.remove();
    content.setAttribute(DRAWN, "");
    part.append(content);
    return true;
  }

  /** A morph empties the part, since the server prints it empty. */
  #putBack(part: HTMLElement, content: HTMLElement): true {
    part.append(content);
    const active = activeElementOf(part);
    if (content.contains(this.#focused ?? null) && (!active || active === document.body))
      this.#focused?.focus({ preventScroll: true });
    return true;
  }

  /** Hands the data to the fields that are drawn next. What finds none stays in a draft, so passwords are left out. */
  #keepValues(): void {
    const { model } = this.steps;
    const data = build(entriesOf(model, (spot: Spot) => spot.active && isInData(spot) && !(spot as Field).isSecret));
    model.unplaced.push(...Object.entries(data).map(([key, value]) => ({ keys: [key], value })));
  }

  #givenTest(): (pointer: string) => boolean {
    const { element: form, options } = this.steps.env;
    const text = (options.json && findScript(form, "form", options.json)?.text) || "null";
    // A recursive record draws a part for each of its levels.
    if (this.#given?.text !== text) {
      this.#given = { text };
      try {
        this.#given.data = parseJson(text);
      } catch {
        // The starting data reports its own faults.
      }
    }
    const { data } = this.#given;
    return (pointer: string): boolean => data != null && getAt(data, parsePointer(pointer)) !== undefined;
  }
}

export default (steps: Needs): Extension => new Drawing(steps);
