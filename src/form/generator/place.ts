/** Where a value is: in the data, in the posted names and in the page. */
import { toPointer } from "../values/paths.js";
import type { Shape } from "../values/shape.js";
import type { Facts } from "./facts.js";
import type { Tag } from "./tag.js";

export const NAME_STYLES = ["brackets", "dots", "indexed"] as const;

/** `a[b][0]`, `a.b.0` or `a.b[0]`. */
export type NameStyle = (typeof NAME_STYLES)[number];

export interface Place {
  /** The last key, for a label. */
  key: string;
  name: string;
  id: string;
  /** As markup spells it: from the top, or in a row from `.`. */
  path: string;
  /** From the top, with `*` for the index of a row. */
  pointer: string;
  /** Whether its name alone would lead somewhere else. */
  isOddlyNamed?: boolean;
  isRequired: boolean;
  /** Whether its being there at all brings other rules into force. */
  isTrigger?: boolean;
  /** Whether another branch has another field for the same path. A form can hold only one of them at a time. */
  hasRival?: boolean;
  /** What is around it is always there, is there while a condition shows it, or may be left blank. */
  presence: "always" | "shown" | "optional";
  /** What a default further up gives it. */
  value?: unknown;
  /** A row's number, which follows its label. */
  number?: string;
  /** The paths that have a field already. */
  taken: ReadonlySet<string>;
  /** The schemas around it, by which recursion is seen. */
  ancestors: Shape;
  /** Whether the visitor has to ask for it, so that it can be drawn then. */
  canWait?: boolean;
}

/** One run of the generator. */
export interface Job {
  root: unknown;
  names: NameStyle;
  skip: string[];
  /** Whether the starting data has a value at a pointer, so that no default may mix with it. */
  isGiven(pointer: string): boolean;
  /** The field, group or array for a value. Nothing is drawn where it has one already, or can have none. */
  draw(place: Place, nodes: unknown[]): Tag[];
  /** The fields of an object, without a group around them. */
  drawMembers(place: Place, facts: Facts): Tag[];
}

export const idFor = (key: string): string => key.replace(/[^\p{L}\d_]/gu, (each: string) => `.${each.charCodeAt(0)}`);

/** With `isPosition`, the key is a place in a list. */
export function nameFor(stem: string, key: string, style: NameStyle, isPosition = false): string {
  // Django's prefixes end in a dash.
  if (!stem || stem.endsWith("-")) return stem + key;
  return style === "brackets" || (isPosition && style === "indexed") ? `${stem}[${key}]` : `${stem}.${key}`;
}

export function stepInto(job: Job, place: Place, key: string, isPosition = false): Place {
  const name = nameFor(place.name, key, job.names, isPosition);
  const step = toPointer([key]);
  return {
    ...place,
    key,
    name,
    id: `${place.id}-${idFor(key)}`,
    path: place.path + step,
    pointer: place.pointer + step,
    isOddlyNamed: place.isOddlyNamed || !key || /[.[\]/]/.test(key),
    isTrigger: false,
    hasRival: false,
    value: undefined,
    number: undefined,
  };
}
