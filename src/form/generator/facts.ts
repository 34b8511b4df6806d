/** What a schema says for certain about one value, with its references followed. */
import { type Data, isObject } from "../values/paths.js";
import { resolve } from "../values/references.js";
import { allowsNull, expand, isType, type Shape } from "../values/shape.js";

/** A part of a schema for which there is no field. The message says why. */
export class Undrawable extends Error {}

/** The keyword `x-partwise`. */
export interface Hints {
  kind?: string;
  options?: Data;
  order?: number | string[];
  width?: string;
  labels?: Data;
}

export interface Choice {
  value: string | number | boolean;
  title?: string;
}

const isNull = (node: unknown): boolean => isObject(node) && node.type === "null";

export const fixedValuesOf = (node: Data): unknown[] | undefined =>
  "const" in node ? [node.const] : Array.isArray(node.enum) ? node.enum : undefined;

function impliedType(node: Data): string | undefined {
  if (node.properties || isObject(node.additionalProperties) || node.patternProperties) return "object";
  if (node.items || node.prefixItems) return "array";
}

export class Facts {
  /** The nearest schema comes first. */
  readonly shape: Shape;
  readonly hints: Hints;

  /** `applied` are schemas that are known to hold already, such as the parent that a branch inherits from. */
  constructor(
    private readonly root: unknown,
    readonly nodes: unknown[],
    private readonly applied: Shape = [],
  ) {
    this.shape = expand(root, nodes, true).filter((node: Data) => !applied.includes(node));
    for (const node of this.shape) {
      if (node.$ref !== undefined && this.targetOf(node) === undefined)
        throw new Undrawable(`its $ref is ${JSON.stringify(node.$ref)}; expected a reference into the same document`);
    }
    const unknown = this.shape.flatMap((node: Data) => node.type ?? []).find((type: unknown) => !isType(type));
    if (unknown) throw new Undrawable(`its type is ${JSON.stringify(unknown)}; expected a JSON type, such as "string"`);
    this.hints = Object.assign({}, ...this.shape.map((node: Data) => node["x-partwise"]).reverse());
  }

  targetOf(node: Data): unknown {
    return typeof node.$ref === "string" ? resolve(this.root, node.$ref, node) : undefined;
  }

  get(keyword: string): unknown {
    return this.shape.find((node: Data) => node[keyword] !== undefined)?.[keyword];
  }

  text(keyword: string): string | undefined {
    const value = this.get(keyword);
    return (typeof value === "string" && value.trim()) || undefined;
  }

  /** The tightest of a limit. Zod prints the largest safe integer for no limit. */
  limit(keyword: string): number | undefined {
    const all = this.shape
      .map((node: Data) => node[keyword])
      .filter((each): each is number => typeof each === "number" && Math.abs(each) < Number.MAX_SAFE_INTEGER);
    return all.length ? (/min/i.test(keyword) ? Math.max : Math.min)(...all) : undefined;
  }

  /** Each `oneOf` or `anyOf` that leaves a choice, with the schema that holds it. */
  get unions(): Array<[holder: Data, branches: Facts[]]> {
    const applied = [...this.applied, ...this.shape];
    return this.shape.flatMap((node: Data) =>
      [node.oneOf, node.anyOf].flatMap((list): Array<[Data, Facts[]]> => {
        const branches = Array.isArray(list) ? list.filter((each) => isObject(each) && !isNull(each)) : [];
        return branches.length > 1 ? [[node, branches.map((each) => new Facts(this.root, [each], applied))]] : [];
      }),
    );
  }

  get isNullable(): boolean {
    return allowsNull(this.shape) || this.unions.some(([, all]) => all.some((each: Facts) => each.isNullable));
  }

  /** Whether the empty text is named as one of its values. */
  get listsBlank(): boolean {
    const isListed = this.shape.some((node: Data) => fixedValuesOf(node)?.includes(""));
    return isListed || this.unions.some(([, all]) => all.some((each: Facts) => each.listsBlank));
  }

  /** Without null. It is empty where any value will do. */
  get types(): string[] {
    const typed = this.shape.filter((node: Data) => node.type).map((node: Data) => [node.type].flat().map(String));
    const named = typed.sort((a, b) => a.length - b.length)[0];
    const fixed = this.shape.map(fixedValuesOf).find(Boolean);
    const implied = this.shape.map(impliedType).find(Boolean);
    const types =
      named ??
      fixed?.map((value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value)) ??
      (implied ? [implied] : this.unions.flatMap(([, all]) => all.flatMap((each: Facts) => each.types)));
    return [...new Set(types)].filter((type: string) => type !== "null");
  }

  /** The values that it can have, if they are listed. A blank stands for null and for the empty text. */
  get choices(): Choice[] | undefined {
    const lists = this.shape.map(fixedValuesOf).filter((list) => list !== undefined);
    if (!lists.length) return this.#choicesOfBranches();
    const holder = this.shape.find(fixedValuesOf) as Data;
    const names = holder.enumNames ?? holder["x-enumNames"];
    const choices = (lists[0] as unknown[]).map((value: unknown, index: number) => {
      if (isObject(value)) throw new Undrawable("one of its choices is an object or a list; expected plain values");
      return { value, title: Array.isArray(names) && names[index] ? `${names[index]}` : undefined } as Choice;
    });
    return choices.filter(({ value }) => value != null && value !== "" && lists.every((list) => list.includes(value)));
  }

  #choicesOfBranches(): Choice[] | undefined {
    const [[, branches] = []] = this.unions;
    const lists = branches?.map((branch: Facts) => {
      const { choices } = branch;
      return choices?.length === 1 ? [{ ...(choices[0] as Choice), title: branch.text("title") }] : choices;
    });
    if (!lists?.every((list) => list !== undefined)) return;
    return [...new Map(lists.flat().map((choice: Choice) => [choice.value, choice])).values()];
  }

  /** Its schemas with what each inherits ahead of it, which is the order of the properties in a model. */
  get inherited(): Shape {
    const ordered = new Set<Data>();
    const visited = new Set<unknown>();
    const visit = (node: unknown): void => {
      if (visited.has(node) || !this.shape.includes(node as Data)) return;
      visited.add(node);
      const { allOf, anyOf, oneOf } = node as Data;
      [this.targetOf(node as Data), allOf, anyOf, oneOf].flat().forEach(visit);
      ordered.add(node as Data);
    };
    this.shape.forEach(visit);
    return [...ordered];
  }

  /** The schemas of each property. One that is `false` is forbidden, and left out. */
  get properties(): Map<string, unknown[]> {
    const found = new Map<string, unknown[]>();
    for (const { properties, propertyNames, additionalProperties = {} } of this.inherited) {
      // Zod prints a record with fixed keys so.
      const listed = isObject(propertyNames) && !properties ? (fixedValuesOf(propertyNames) ?? []) : [];
      for (const key of listed) if (key !== "__proto__") found.set(`${key}`, [additionalProperties]);
      for (const [key, node] of Object.entries(isObject(properties) ? properties : {}))
        if (key !== "__proto__" && node !== false) found.set(key, [node, ...(found.get(key) ?? [])]);
    }
    return found;
  }

  requires(key: string): boolean {
    return this.shape.some(({ required }: Data) => Array.isArray(required) && required.includes(key));
  }
}
