/** Checks that the controls hold the starting data. What they cannot hold is reported, and the visitor is told. */

import { startingTexts } from "../../core/behaviours/field/length.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { decimalOf } from "../../core/text/numbers/decimal.js";
import { optionsOf } from "../markup/controls.js";
import { isCustom } from "../markup/custom.js";
import type { Control } from "../markup/dom.js";
import type { Environment } from "../markup/environment.js";
import { coerce } from "../values/coerce.js";
import { isBlank, isObject } from "../values/paths.js";
import type { Cycle } from "./cycle.js";
import { type FieldReader, isFlag, textsOf } from "./reading.js";
import type { Field } from "./types.js";

/** How often, and for how long, to look whether a component's code has arrived. */
const POLL_MS = 50;
const PATIENCE_MS = 30_000;

interface Written {
  value: unknown;
  texts: string[];
  controls: Control[];
  /** False when a component has taken the texts over, and will show them later. */
  isShown: boolean;
}

/** Whether the controls hold what was written. A browser drops or changes what an input's type cannot take. */
function holds(field: Field, { value: given, texts }: Written): boolean {
  const values: unknown[] = [given ?? []].flat();
  const { type, value } = field.element as Control;
  if (values.some((each: unknown) => (isObject(each) && !(each instanceof Date)) || `${each}`.includes("\ufffd")))
    return values.every(isBlank);
  if (isFlag(field))
    return values.every((each) => each === value || typeof coerce(`${each}`, ["boolean"]) !== "string");
  const keyOf = (text: string): string =>
    `${coerce(text.replace(/\r\n?/g, "\n").trim(), type === "range" ? ["number"] : field.types)}`.toLowerCase();
  const shown = new Set(textsOf(field).map(keyOf));
  return texts.every((text: string) => !text.trim() || shown.has(keyOf(text)));
}

/** A time input takes only whole minutes by default, and would refuse the server's own seconds. */
function makeRoomForSeconds(control: Control): void {
  if (/time/.test(control.type) && !control.step && control.validity.stepMismatch) control.step = "any";
}

export class StartingValues {
  /** By field, what its component has yet to take in. */
  readonly #awaited = new WeakMap<Field, Written>();

  constructor(
    private readonly env: Pick<Environment, "signal" | "report" | "instancesOf">,
    private readonly reader: Pick<FieldReader, "read">,
    private readonly cycle: Pick<Cycle, "flush" | "commit">,
  ) {}

  /** A later write outdates the one that a component has yet to take in. */
  forget(field: Field): void {
    this.#awaited.delete(field);
  }

  note(field: Field, written: Written): void {
    const first = written.controls[0] as Control;
    for (const control of written.controls) {
      startingTexts.set(control, control.value);
      makeRoomForSeconds(control);
    }
    // Files cannot be given, and a custom element may take its time.
    if (first.files || isCustom(first)) return;
    if (written.isShown) this.#check(field, written);
    this.reader.read(field);
    const isHostsOwn = !!field.host && (isGenerated(first) || first.hasAttribute("data-part"));
    if (!field.unfit && (isHostsOwn || !written.isShown)) this.#checkAfterHost(field, written);
  }

  #check(field: Field, written: Written): void {
    if (holds(field, written)) return;
    const { value } = written;
    const shown = (isObject(value) ? JSON.stringify(value) : `${value}`).slice(0, 80);
    this.env.report(`in the starting data, ${field.path} is "${shown}"; expected a value that its control can hold`);
    field.unfit = [shown, field.entry.value];
    field.revealed = true;
  }

  /** A component that makes its own controls has the last word on what they hold, a moment after they were written. */
  #checkAfterHost(field: Field, written: Written, waited = 0): void {
    this.#awaited.set(field, written);
    const isLoaded = this.env.instancesOf(field.host).every((instance) => instance?.handle());
    const look = (): void => {
      if (this.#awaited.get(field) !== written || this.env.signal.aborted) return;
      if (!isLoaded) return void (waited < PATIENCE_MS && this.#checkAfterHost(field, written, waited + POLL_MS));
      this.cycle.flush();
      this.reader.read(field);
      field.started = field.entry.value ?? null;
      // It may spell other texts in its own way, as it does a colour.
      if (optionsOf(field.element as Control) || written.texts.every(decimalOf)) this.#check(field, written);
      this.reader.read(field);
      if (field.unfit) this.cycle.commit(undefined, true);
    };
    setTimeout(look, isLoaded ? 0 : POLL_MS);
  }
}
