/** The form's schema and those of single fields, each compiled once. */
import { parseJson } from "../../core/json/parse.js";
import type { Check } from "../schema/types.js";
import { printedSchemaOf } from "../values/documents.js";
import { type Data, type Keys, toPointer } from "../values/paths.js";
import { type Shape, shapeAt, typesOf } from "../values/shape.js";
import type { Environment } from "./environment.js";
import { downloadedSchema, downloadSchema } from "./schema-source.js";

export interface StandardSchema {
  "~standard": {
    validate(data: unknown): StandardResult | Promise<StandardResult>;
    jsonSchema?: { input(options: object): unknown };
  };
}

export interface StandardResult {
  issues?: ReadonlyArray<{
    message: string;
    path?: ReadonlyArray<PropertyKey | { key: PropertyKey }>;
    code?: string;
    /** Zod's, for a text in the wrong format. */
    format?: string;
    /** Zod's, for an object with members that it does not know. */
    keys?: unknown;
    params?: Data;
  }>;
}

/** A schema, as it was given and as far as it is ready. */
export interface Source {
  json?: unknown;
  standard?: StandardSchema["~standard"];
  check?: Check;
  loading?: boolean;
  /** Even its JSON is still to come. */
  isFetching?: boolean;
}

const FETCHING: Source = { loading: true, isFetching: true };

export class Schemas {
  main?: Source;
  /** Changes whenever a schema does. */
  version = 0;
  /** Called ahead of `onCompiled`, while the form runs. */
  onReady?: () => void;
  readonly #sources = new Map<unknown, [given: unknown, source: Source]>();
  /** By their text, the schemas of conditions. */
  readonly #tests = new Map<string, Source>();
  #fetched?: [src: string, schema: unknown];
  #rules: unknown[] = [];
  /** By path. Each error asks several times, on every keystroke. */
  readonly #shapes = new Map<string, Shape>();

  /** `onCompiled` is called when a schema's engine has arrived, or has failed to. */
  constructor(
    private readonly env: Pick<Environment, "options" | "signal" | "readJson" | "guard" | "report" | "refresh">,
    private readonly onCompiled: () => void,
  ) {}

  /** Takes a key, or a schema from `configure`. */
  get(wanted: unknown): Source | undefined {
    const given = typeof wanted === "string" && wanted ? this.env.readJson("schema", wanted) : wanted;
    if (given == null || given === "") return;
    const slot = typeof wanted === "string" ? wanted : 0;
    if (this.#sources.get(slot)?.[0] !== given) {
      this.version++;
      this.#sources.set(slot, [given, this.#prepare(given)]);
    }
    return this.#sources.get(slot)?.[1];
  }

  refresh(): void {
    const before = this.main;
    const { schema, schemaSrc, formats, keywords } = this.env.options;
    if (this.#rules[0] !== formats || this.#rules[1] !== keywords) {
      this.#rules = [formats, keywords];
      this.#sources.clear();
      this.#tests.clear();
    }
    // What `configure` gives comes first.
    this.main = schemaSrc && typeof schema !== "object" ? this.#fetch(schemaSrc) : this.get(schema);
    if (before === this.main) return;
    this.version++;
    this.#shapes.clear();
  }

  /** The schema in a `data-satisfies`. The form is refreshed when it is ready. */
  test(text: string): Source {
    if (!this.#tests.has(text)) {
      const json = this.env.guard(() => parseJson(text));
      this.#tests.set(text, json === undefined ? {} : this.#prepare(json, this.env.refresh));
    }
    return this.#tests.get(text) as Source;
  }

  /** Whether a condition cannot be judged yet. */
  get hasOpenTests(): boolean {
    return [...this.#tests.values()].some(({ loading }: Source) => loading);
  }

  /** What the form's schema says about a path. A schema that cannot be read is reported, and says nothing. */
  shapeAt(keys: Keys): Shape {
    const path = toPointer(keys);
    const shape = this.#shapes.get(path) ?? this.env.guard(() => shapeAt(this.main?.json, keys));
    if (shape) this.#shapes.set(path, shape);
    return shape ?? [];
  }

  typesAt(keys: Keys): string[] {
    return typesOf(this.shapeAt(keys));
  }

  #fetch(src: string): Source | undefined {
    const { env } = this;
    if (this.#fetched?.[0] !== src) {
      const download = downloadSchema(src);
      if (download) {
        void download.then(env.refresh);
        return FETCHING;
      }
      this.#fetched = [src, undefined];
      try {
        this.#fetched[1] = downloadedSchema(src);
      } catch (error) {
        env.report(`its schema could not be loaded from ${src}: ${(error as Error).message}`);
      }
    }
    return this.get(this.#fetched[1]);
  }

  #prepare(given: unknown, onReady = (): void => this.onReady?.()): Source {
    const { env } = this;
    const standard = (given as Partial<StandardSchema>)["~standard"];
    // A library that can print JSON Schema, as Zod can, also tells which fields are numbers.
    if (standard) return { standard, json: printedSchemaOf(standard) };
    const source: Source = { json: given, loading: true };
    const compiled = import("../schema/lenient-schema.js").then(({ compileLeniently }) =>
      compileLeniently(given, env.options.engine, env.options),
    );
    const finish = (): void => {
      source.loading = false;
      if (!env.signal.aborted) onReady();
      this.onCompiled();
    };
    compiled
      .then((check) => Object.assign(source, { check }))
      .catch((error: Error) => env.report(`its schema cannot be used: ${error.message}`))
      .then(finish);
    return source;
  }
}
