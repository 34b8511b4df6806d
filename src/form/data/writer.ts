/** Writes data to the rows and fields. */
import type { Model } from "../fields/model.js";
import { isEntered } from "../fields/spots.js";
import type { List, Row, Spot } from "../fields/types.js";
import type { FieldWriter } from "../fields/writing.js";
import { parseEmptyValue } from "../values/empty-value.js";
import { type Data, getAt, isSame, isWithin, toPointer } from "../values/paths.js";
import { planChange } from "./change.js";
import { isInData } from "./entries.js";
import { keepExtras, takePlaceable } from "./extras.js";
import { isPostOf, listIn, postsNothingWhenEmpty } from "./posted.js";

export interface WriteOptions {
  /** Leaves alone what the data does not mention, and what the visitor has entered. */
  gentle?: boolean;
  /** The data is the server's. */
  isStarting?: boolean;
  /** The row of a push container that is written to. */
  pending?: Row;
  /** The data is the visitor's, out of a draft. */
  isDraft?: boolean;
  /** A version 1 draft's: by the path of an array, the `origin` of each row. */
  origins?: Record<string, unknown[]>;
}

export interface RowMaker {
  /** Gives an array one row for each value. */
  fill(list: List, values: unknown[], options: WriteOptions): void;
  /** Takes the fields of new rows into the model. */
  scan(): void;
  /** Before all at and under a path is replaced. */
  prepare(data: Data, path: string): void;
  written(data: Data, path: string, options: WriteOptions): void;
}

export class DataWriter {
  constructor(
    private readonly model: Model,
    private readonly fieldWriter: Pick<FieldWriter, "write">,
    private readonly rows: RowMaker,
  ) {}

  /** Makes the rows and controls at and under `path` agree with `data`, which is the whole form's. */
  write(data: Data, path: string, options: WriteOptions = {}): void {
    const { model } = this;
    const { gentle } = options;
    if (!gentle) this.rows.prepare(data, path);
    // What was unticked or removed is missing from a post.
    const isPost = options.isStarting && !path && isPostOf(model, data);
    const isDue = (spot: Spot): boolean => isWithin(spot.path, path) && spot.row?.pending === options.pending;
    const filled = new Set<List>();
    let failure: unknown;
    // Each round makes the rows that the next level of arrays is in.
    for (let depth = 0; depth < 64; depth++) {
      const due = model.lists.filter((list: List) => !list.isMirror && isDue(list) && !filled.has(list));
      const outermost = due.filter((list: List) => !due.includes(list.row?.list as List));
      if (!outermost.length) break;
      for (const list of outermost) {
        const given = getAt(data, list.keys);
        const values =
          given !== undefined && isSame(given, parseEmptyValue(list.options.emptyValue)) ? [] : listIn(given);
        filled.add(list);
        try {
          if (Array.isArray(values) || !gentle || (isPost && values === undefined))
            this.rows.fill(list, Array.isArray(values) ? values : [], options);
        } catch (error) {
          // One array of the starting data must not cost the other fields their values.
          if (!options.isStarting) throw error;
          failure ??= error;
        }
      }
      this.rows.scan();
    }
    for (const field of model.fields.values()) {
      if (!isDue(field)) continue;
      const value = getAt(data, field.keys);
      const isGiven = value !== undefined || (isPost && postsNothingWhenEmpty(field));
      const isSpared = isGiven ? gentle && isEntered(field) : gentle || !isInData(field);
      if (isSpared) continue;
      const held = this.fieldWriter.write(field, value, options.isStarting);
      if (gentle && !options.isDraft) Object.assign(field, { started: held ?? null, given: value });
    }
    if (failure) throw failure;
    keepExtras(model, data, !!options.origins);
    this.rows.written(data, path, options);
  }

  /** Writes one value. `undefined` removes it, and closes the gap in an array. */
  writeAt(pointer: string, value: unknown, options?: WriteOptions): void {
    const field = this.model.fields.get(pointer);
    const isInArray = typeof field?.keys.at(-1) === "number";
    if (field && !field.row?.pending && !options && (value !== undefined || !isInArray)) {
      this.fieldWriter.write(field, value);
      return;
    }
    const { data, path } = planChange(this.model, pointer, value, options?.pending);
    this.write(data, path, options);
  }

  /** Hands data that had no control to the controls that have arrived for it, as those of a component do. */
  placeExtras(): void {
    const { given, drafted } = takePlaceable(this.model);
    for (const { keys, value } of given) this.writeAt(toPointer(keys), value, { gentle: true, isStarting: true });
    for (const { keys, value } of drafted) this.writeAt(toPointer(keys), value, { gentle: true, isDraft: true });
  }
}
