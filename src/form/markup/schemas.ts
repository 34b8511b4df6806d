/** The form's schema and those of single fields, each compiled once. */
import type { Check } from "../schema/types.js";
import { type Data, type Keys, toPointer } from "../values/paths.js";
import { type Shape, shapeAt, typesOf } from "../values/shape.js";
import type { Environment } from "./environment.js";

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
}

export class Schemas {
  main?: Source;
  /** Changes whenever a schema does. */
  version = 0;
  /** Called ahead of `onCompiled`, while the form runs. */
  onReady?: () => void;
  readonly #sources = new Map<unknown, [given: unknown, source: Source]>();
  /** By path. Each error asks several times, on every keystroke. */
  readonly #shapes = new Map<string, Shape>();

  /** `onCompiled` is called when a schema's engine has arrived, or has failed to. */
  constructor(
    private readonly env: Pick<Environment, "options" | "signal" | "readJson" | "guard" | "report">,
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
    this.main = this.get(this.env.options.schema);
    if (before === this.main) return;
    this.version++;
    this.#shapes.clear();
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

  #prepare(given: unknown): Source {
    const { env } = this;
    const standard = (given as Partial<StandardSchema>)["~standard"];
    if (standard) return { standard, json: typesFrom(standard) };
    const source: Source = { json: given, loading: true };
    const compiled = import("../schema/lenient-schema.js").then(({ compileLeniently }) =>
      compileLeniently(given, env.options.engine),
    );
    const finish = (): void => {
      source.loading = false;
      if (!env.signal.aborted) this.onReady?.();
      this.onCompiled();
    };
    compiled
      .then((check) => Object.assign(source, { check }))
      .catch((error: Error) => env.report(`its schema cannot be used: ${error.message}`))
      .then(finish);
    return source;
  }
}

/** A library that can print JSON Schema, as Zod can, also tells which fields are numbers. */
function typesFrom(standard: NonNullable<Source["standard"]>): unknown {
  try {
    return standard.jsonSchema?.input({ target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } });
  } catch {
    return undefined;
  }
}
