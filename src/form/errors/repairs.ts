/**
 * Controls cannot say all that JSON can: a blank may stand for null, an empty object or nothing. Where a schema refuses
 * one reading, these steps put the next into a copy of the data, which is then checked again.
 */
import type { Model } from "../fields/model.js";
import type { Fault } from "../fields/types.js";
import type { Schemas } from "../markup/schemas.js";
import { isLongNumber, nearestNumber } from "../values/coerce.js";
import { type Data, getAt, isBlank, isIndex, isObject, parentOf, parsePointer, putAt } from "../values/paths.js";
import { allowsNull, isTuple } from "../values/shape.js";

export class Repairs {
  /** Each step is taken once for a path, so that the checks come to an end. */
  readonly #taken = new Set<string>();
  /** What the groups that were left out held. */
  readonly #groups = new Map<string, unknown>();
  #filledIn?: Set<string>;

  constructor(
    private readonly model: Pick<Model, "fields" | "spotAt" | "containers">,
    private readonly schemas: Pick<Schemas, "main" | "shapeAt" | "typesAt">,
    /** The paths of the groups in which the visitor has filled something in. */
    private readonly filledGroups: () => Set<string>,
    private readonly data: Data,
  ) {}

  /** Returns whether the data changed. */
  apply(faults: Fault[]): boolean {
    const count = (step: (fault: Fault) => boolean): number => faults.filter(step).length;
    if (count((fault) => this.#leaveOutGroup(fault))) return true;
    const repair = (fault: Fault): boolean =>
      this.#leaveOutStranger(fault) || this.#fillGap(fault) || this.#fillPlaces(fault) || this.#round(fault);
    return count(repair) > 0;
  }

  #isNew(step: string, path: string): boolean {
    return !this.#taken.has(`${step} ${path}`) && !!this.#taken.add(`${step} ${path}`);
  }

  #get(path: string): unknown {
    return getAt(this.data, parsePointer(path));
  }

  #put(path: string, value: unknown): true {
    putAt(this.data, parsePointer(path), value);
    return true;
  }

  /** Takes a member out of an object, or the last one out of an array. */
  #remove(path: string): boolean {
    const parent = this.#get(parentOf(path));
    const key = parsePointer(path).at(-1) as string;
    if (!Array.isArray(parent)) return isObject(parent) && Object.hasOwn(parent, key) && delete parent[key];
    return Number(key) === parent.length - 1 && parent.splice(-1).length > 0;
  }

  #isGroup(path: string): boolean {
    return !!path && this.model.containers.has(path) && !this.model.spotAt.has(path);
  }

  /** An unticked box does not make a group count as filled in. If the schema requires the group, it comes back. */
  #leaveOutGroup({ path, keyword }: Fault): boolean {
    if (keyword !== "required") return false;
    this.#filledIn ??= this.filledGroups();
    const around: string[] = [];
    // A row is there because it was added.
    for (let up = parentOf(path); this.#isGroup(up) && !this.model.spotAt.has(parentOf(up)); up = parentOf(up))
      if (!this.#filledIn.has(up) && !this.#groups.has(up)) around.unshift(up);
    return around.some((group: string) => {
      const value = this.#get(group);
      return this.#remove(group) && !!this.#groups.set(group, value);
    });
  }

  /** A closed schema refuses controls that it does not know, such as "Remember me", and other branches' boxes. */
  #leaveOutStranger({ path, keyword }: Fault): boolean {
    if (!/^(additional|unevaluated)Properties$/.test(keyword)) return false;
    const isStranger = isBlank(this.#get(path)) || !this.schemas.shapeAt(parsePointer(path)).length;
    return isStranger && this.#isNew("stranger", path) && this.#remove(path);
  }

  /** What is missing is null where it may be. A missing group is then an empty one, so that its fields get the errors. */
  #fillGap({ path }: Fault): boolean {
    const { model, schemas } = this;
    const keys = parsePointer(path);
    const value = getAt(this.data, keys);
    if (value != null || !isObject(this.#get(parentOf(path)))) return false;
    const field = model.fields.get(path);
    if (field?.ignored && field.entry.value !== undefined) {
      // Nothing else tells that a Standard Schema mentions a hidden input.
      if (schemas.main?.standard) field.ignored = false;
      field.active = !field.disabled;
      return this.#isNew("hidden", path) && this.#put(path, field.entry.value);
    }
    if (value === undefined && allowsNull(schemas.shapeAt(keys)) && this.#isNew("null", path))
      return this.#put(path, null);
    if (!this.#isGroup(path) || !this.#isNew("empty", path)) return false;
    const group = this.#groups.get(path) ?? (schemas.typesAt(keys).includes("array") ? [] : {});
    this.#groups.set(path, group);
    return this.#put(path, group);
  }

  /** Where an array has a control for each place, the blank ones at its end get the error of its being short. */
  #fillPlaces({ path, keyword, params }: Fault): boolean {
    const { model, schemas } = this;
    const values = /^(minItems|too_small)$/.test(keyword) && this.#get(path);
    if (!Array.isArray(values)) return false;
    const places = model.fields.get(path)?.places?.size ?? 0;
    const limit = params.limit ?? (schemas.shapeAt(parsePointer(path)).some(isTuple) ? Infinity : 0);
    const { length } = values;
    for (let index = length; index < Number(limit); index++) {
      const place = `${path}/${index}`;
      const hasControl = index < places || (this.#isGroup(path) && (model.fields.has(place) || this.#isGroup(place)));
      if (!hasControl || !this.#isNew("place", place)) break;
      values.push(null);
    }
    return values.length > length;
  }

  /** A number that is kept as text for the sake of its digits is checked as the nearest double. */
  #round({ path }: Fault): boolean {
    const value = this.#get(path);
    if (!isLongNumber(value)) return false;
    const keys = parsePointer(path);
    const field = this.model.fields.get(path) ?? (isIndex(keys.at(-1) ?? "") && this.model.fields.get(parentOf(path)));
    const types = [...this.schemas.typesAt(keys), ...(field ? field.types : [])];
    return types.includes("number") && this.#put(path, nearestNumber(value));
  }
}
