/** Makes the fields of a schema. It touches no DOM, so the browser, `renderFields` and the command all use it. */
import { documentOf, schemasAt } from "../values/documents.js";
import { type Data, fits, isObject, type Keys, parsePointer, toPointer } from "../values/paths.js";
import { shapeAt } from "../values/shape.js";
import { Facts, Undrawable } from "./facts.js";
import { drawMembers } from "./members.js";
import { idFor, type Job, type NameStyle, type Place, stepInto } from "./place.js";
import { isRecursive } from "./recursion.js";
import { type Tag, tag } from "./tag.js";
import { drawValue } from "./value.js";

const MAX_DEPTH = 64;
const MAX_VALUES = 10_000;
/** Past this depth, what can wait does, since shared models multiply. */
const EAGER_DEPTH = 6;

export interface Request {
  schema: unknown;
  /** The part of the data to draw, as a pointer with `*` for the index of a row. */
  pointer?: string;
  /** The same as markup spells it, where that differs. */
  path?: string;
  /** What its names start with. The default follows from `prefix` and `pointer`. */
  name?: string;
  /** What its ids start with. The default follows from `idPrefix` and `pointer`. */
  id?: string;
  /** Pointers to its schemas in the document, for a part that waited. */
  references?: string[];
  /** For a property that another branch has too: whether its own branch requires it. */
  rival?: "required" | "optional";
  prefix?: string;
  idPrefix?: string;
  names?: NameStyle;
  skip?: string[];
  taken?: ReadonlySet<string>;
  isGiven?(pointer: string): boolean;
}

/** A part of the data that got no field. */
export interface Problem {
  pointer: string;
  reason: string;
}

const pointerTables = new WeakMap<object, Map<unknown, string>>();

/** Where each object is in a document. */
function pointersIn(document: Data): Map<unknown, string> {
  const table = pointerTables.get(document) ?? new Map<unknown, string>([[document, ""]]);
  if (pointerTables.has(document)) return table;
  for (const [node, pointer] of table) {
    for (const [key, child] of Object.entries(node as Data))
      if (isObject(child) && !table.has(child)) table.set(child, pointer + toPointer([key]));
  }
  pointerTables.set(document, table);
  return table;
}

/** A `fields` part that fills itself when it shows. There is none for a schema that was merged from several. */
function waitingPart(job: Job, place: Place, nodes: unknown[]): Tag | undefined {
  const table = pointersIn(documentOf(job.root) as Data);
  if (!nodes.every((node: unknown) => table.has(node))) return;
  return tag("div", {
    "data-part": "fields",
    id: place.id,
    "data-path": place.path,
    "data-name": place.name,
    "data-references": JSON.stringify(nodes.map((node: unknown) => table.get(node))),
    "data-rival": place.hasRival && (place.isRequired ? "required" : "optional"),
    "data-names": job.names !== "brackets" && job.names,
    "data-skip": job.skip.length > 0 && JSON.stringify(job.skip),
  });
}

function startOf(job: Job, request: Request): [Place, unknown[]] {
  const { schema, pointer = "", prefix = "", idPrefix = "field", taken = new Set(), references } = request;
  const keys = parsePointer(pointer);
  const inSchema = keys.map((key: string) => (key === "*" ? 0 : key));
  const shapeOf = (path: Keys): Data[] =>
    [true, false].map((certain) => shapeAt(schema, path, certain)).find((each) => each.length) ?? [];
  let place: Place = {
    key: "",
    name: prefix,
    id: idFor(idPrefix),
    path: "",
    pointer: "",
    isRequired: true,
    presence: "always",
    taken,
    ancestors: [],
  };
  for (const [depth, key] of keys.entries()) {
    const parent = new Facts(schema, shapeAt(schema, inSchema.slice(0, depth), true));
    const presence = key === "*" ? "shown" : place.isRequired && !parent.isNullable ? place.presence : "optional";
    place = {
      ...stepInto(job, place, key, parent.types[0] === "array"),
      presence,
      isRequired: key === "*" || parent.requires(key),
    };
  }
  const { name = place.name, id = place.id, path = place.path } = request;
  const nodes = (references && schemasAt(schema, references)) ?? (keys.length ? shapeOf(inSchema) : [schema]);
  if (!nodes.length || !nodes.every(isObject)) throw new Undrawable("the schema does not have it");
  return [
    {
      ...place,
      name,
      id: references ? `${id}--own` : id,
      path,
      ...(references && { isRequired: request.rival !== "optional", presence: "shown" }),
    },
    nodes,
  ];
}

/** The markup is one element. `problems` are the parts that it lacks. */
export function generate(request: Request): { markup: Tag; problems: Problem[] } {
  const problems = new Map<string, Problem>();
  let count = 0;

  function attempt(pointer: string, draw: () => Tag[]): Tag[] {
    try {
      return draw();
    } catch (error) {
      if (!(error instanceof Undrawable)) throw error;
      problems.set(pointer, { pointer, reason: error.message });
      return [];
    }
  }

  const isLeftOut = ({ path, pointer, taken }: Place): boolean =>
    taken.has(path) || job.skip.some((pattern: string) => fits(pointer, pattern));

  const job: Job = {
    root: request.schema,
    names: request.names ?? "brackets",
    skip: request.skip ?? [],
    isGiven: (pointer: string) => !!request.isGiven?.(pointer),
    draw(place: Place, nodes: unknown[]): Tag[] {
      if (isLeftOut(place)) return [];
      if (++count > MAX_VALUES) throw new RangeError(`it has more than ${MAX_VALUES} fields, which is the limit`);
      if (parsePointer(place.pointer).length > MAX_DEPTH)
        throw new RangeError(`it is nested deeper than ${MAX_DEPTH} levels, which is the limit`);
      const waiting = place.hasRival && waitingPart(job, place, nodes);
      if (waiting) return [waiting];
      return attempt(place.pointer, () => drawValue(job, { ...place, hasRival: false }, new Facts(job.root, nodes)));
    },
    drawMembers(place: Place, facts: Facts): Tag[] {
      const isDeep = parsePointer(place.pointer).length - parsePointer(request.pointer ?? "").length > EAGER_DEPTH;
      const isListed = facts.properties.size || facts.unions.length || facts.get("if");
      if (!isListed && facts.get("additionalProperties") !== false)
        throw new Undrawable("it is an object with keys of any name; expected properties");
      const waiting =
        place.canWait &&
        place.value == null &&
        (isDeep || isRecursive(job, place, facts)) &&
        waitingPart(job, place, facts.nodes);
      return waiting
        ? [waiting]
        : drawMembers(job, { ...place, ancestors: [...place.ancestors, ...facts.shape] }, facts);
    },
  };

  function drawAll(): Tag[] {
    const [place, nodes] = startOf(job, request);
    const facts = new Facts(job.root, nodes);
    if (isLeftOut(place)) return [];
    if (request.rival || (`${facts.types}` !== "object" && place.pointer)) return job.draw(place, nodes);
    if (`${facts.types}` !== "object") throw new Undrawable("it has no properties; expected the schema of an object");
    const presence = place.isRequired && !(facts.isNullable && !request.references) ? place.presence : "optional";
    return job.drawMembers(
      { ...place, presence, value: job.isGiven(place.pointer) ? undefined : facts.get("default") },
      facts,
    );
  }

  let fields: Tag[] = [];
  try {
    fields = attempt(request.pointer ?? "", drawAll);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    problems.set("", { pointer: request.pointer ?? "", reason: error.message });
  }
  return { markup: tag("div", { class: "pw-fields" }, fields), problems: [...problems.values()] };
}

export const describeProblem = ({ pointer, reason }: Problem): string =>
  `no field can be drawn for ${pointer || "the schema"}: ${reason}`;
