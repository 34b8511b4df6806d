/** What a form consists of, as the last scan found it. Every later step reads this. */
import type { Control } from "../markup/dom.js";
import { containersOf } from "../values/paths.js";
import type { Entry, Field, List, Owner, Part, Row, Spot } from "./types.js";

export class Model implements Owner {
  fields = new Map<string, Field>();
  /** Those, and the controls that have no place in the data. */
  allFields: Field[] = [];
  /** Of the latter, those that say which fields are posted. */
  choosers: Field[] = [];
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
  readonly fieldOf = new WeakMap<Element, Field>();
  readonly listOf = new WeakMap<Element, List>();
  readonly rowElements = new WeakMap<Element, Row>();

  /** Data that no control holds, outside rows. */
  extras: Entry[] = [];
  /** What a draft holds for controls that are not there, or not yet. */
  unplaced: Entry[] = [];

  /** `element` is the form's. */
  constructor(private readonly element: Element) {}

  rowOf(element: Element): Row | undefined {
    if (!this.lists.length) return;
    for (let up: Element | null = element; up && up !== this.element; up = up.parentElement) {
      const row = this.rowElements.get(up);
      if (row) return row;
    }
  }

  /** The field of a control, and the item that it is in a list of inputs. */
  fieldsOf(control: unknown): Field[] {
    const field = this.fieldOf.get(control as Control);
    return field ? [field, ...(field.items ?? []).filter((item: Field) => item.element === control)] : [];
  }

  /** Works out `spots`, `spotAt` and `containers` from the fields and lists. Returns the spots that have gone. */
  index(): Spot[] {
    const lists = this.lists.filter((list: List) => !list.isMirror);
    const spots = new Set<Spot>([...this.allFields.flatMap((field) => [field, ...(field.items ?? [])]), ...this.lists]);
    const gone = this.spots.filter((spot: Spot) => !spots.has(spot));
    this.spots = [...spots].sort((a, b) => a.order - b.order);
    this.spotAt = new Map([...this.lists, ...lists, ...this.fields.values()].map((spot) => [spot.path, spot]));
    this.containers = containersOf([...this.fields.values(), ...lists]);
    return gone;
  }
}
