/** Decides which errors are on show. */
import { clearError, showError } from "./error-parts.js";
import { itemAt } from "./fields.js";
import type { Form } from "./form.js";
import { isObject, isSame, parentOf, parseName, toPointer } from "./paths.js";
import { focusSpot, isInSight, reveal, Summary } from "./summary.js";
import type { Fault, Spot } from "./types.js";

/** Where Rails, Django and Laravel put the errors of the form as a whole. */
const GENERAL = /^(|base|__all__|non_field_errors|_form|_errors)$/;

const isSameFault = (a: Fault, b: Fault): boolean =>
  a.keyword === b.keyword && a.message === b.message && isSame(a.params, b.params);

export class Errors {
  /** What the last check found. */
  found: Fault[] = [];
  /** The server's errors that belong to no field. */
  general: Fault[] = [];
  isSummarising = false;
  isShowing = false;
  readonly summary: Summary;

  constructor(private readonly form: Form) {
    this.summary = new Summary(form);
  }

  get fromServer(): Fault[] {
    const own = this.form.spots.flatMap(({ serverFault, path }: Spot) => (serverFault ? { ...serverFault, path } : []));
    return [...own, ...this.general];
  }

  clear(spot: Spot): void {
    if (spot.shown) clearError(spot);
  }

  /** With `anew`, the markup or the language may have changed. */
  render(anew = false, announce = true): void {
    const { form } = this;
    const bySpot = new Map(this.found.map((fault: Fault) => [fault.spot, fault]));
    const listed: Fault[] = [];
    this.isShowing = false;
    for (const spot of form.spots) {
      const fault = (spot.active && spot.serverFault) || (spot.revealed && bySpot.get(spot));
      if (!fault) {
        this.clear(spot);
        continue;
      }
      if (!spot.shown && spot.row) form.rows?.open(spot.row);
      if (anew || !spot.shown || !isSameFault(spot.shown, fault)) showError(form, spot, fault, announce);
      if (!spot.row?.pending) listed.push(spot.shown as Fault);
      this.isShowing = true;
    }
    form.rows?.shown();
    listed.push(...this.general, ...this.found.filter(({ spot }: Fault) => !spot && this.isSummarising));
    this.isSummarising &&= listed.length > 0;
    this.isShowing ||= this.isSummarising;
    if (listed.some(({ spot }: Fault) => !spot) && this.isSummarising) this.summary.ensure();
    this.summary.render(this.isSummarising ? listed : [], anew);
  }

  /** Shows errors after a submit, and moves the focus to the summary or else to the first of them. */
  present(faults: Fault[], summarise: boolean, focus = true): void {
    const first = faults[0]?.spot;
    this.isSummarising ||= summarise;
    this.render(false, false);
    const finish = (): void => {
      if (summarise && !faults.every(({ spot }: Fault) => isInSight(spot))) {
        this.summary.ensure();
        this.form.quietly(() => this.render());
      }
      const summary = summarise && this.summary.element;
      if (!focus) return;
      if (summary) summary.focus();
      else if (first) focusSpot(first);
    };
    reveal(first, finish);
  }

  showFromServer(errors: unknown, focus: boolean, keepPrinted = false): void {
    this.set(errors, keepPrinted);
    const faults = this.fromServer;
    this.form.quietly(() => (faults.length ? this.present(faults, true, focus) : this.render()));
  }

  #spotFor(key: string): [path: string, spot?: Spot] {
    const { fields, spotAt, options } = this.form;
    const named =
      key[0] !== "/" && [...fields.values()].find(({ controls }) => controls.some(({ name }) => name === key));
    const path = named ? named.path : toPointer(parseName(key, options.prefix));
    const around = fields.get(parentOf(path));
    const spot =
      spotAt.get(path) ?? around ?? [...spotAt.values()].find((each) => each.path.toLowerCase() === path.toLowerCase());
    return [path, spot?.active ? itemAt(spot, path) : undefined];
  }

  /** Takes a list of issues, or messages by path or name, as the common frameworks print them. */
  set(errors: unknown, keepPrinted = false): void {
    this.general = [];
    for (const spot of this.form.spots) if (!keepPrinted || !spot.serverFault?.isPrinted) spot.serverFault = undefined;
    const add = (key: string, fault: Partial<Fault>): void => {
      const [path, spot] = this.#spotFor(GENERAL.test(key) && !this.form.fields.has(`/${key}`) ? "" : key);
      const full = { keyword: "server", params: {}, ...fault, path, spot };
      if (spot) spot.serverFault ??= full;
      else this.general.push(full);
    };
    const visit = (value: unknown, key: string): void => {
      if (typeof value === "string" && value) add(key, { message: value, plain: true });
      if (!isObject(value)) return;
      const { path = value.loc ?? value.name, message = value.msg, keyword, params } = value;
      const isIssue = typeof keyword === "string" && (typeof path === "string" || !!key);
      if (typeof message === "string" || isIssue) {
        const steps = Array.isArray(path) && path.slice(path[0] === "body" ? 1 : 0);
        const where = steps ? toPointer(steps) : typeof path === "string" ? path : key;
        if (typeof message === "string") visit(message, where);
        else add(where, { keyword: keyword as string, params: isObject(params) ? params : {} });
        return;
      }
      for (const [name, inner] of Object.entries(value)) {
        const isOwn = Array.isArray(value) && (!isObject(inner) || "message" in inner || !key);
        visit(
          inner,
          isOwn || (!key && /^(errors|detail)$/.test(name) && !this.form.spotAt.has(`/${name}`))
            ? key
            : key
              ? `${key}[${name}]`
              : name,
        );
      }
    };
    visit(errors, "");
  }
}
