/** Controls that have no place in the data. The browser would still check them, so the form does. */
import { isGenerated } from "../../core/runtime/generate.js";
import { hostOf } from "../markup/controls.js";
import type { Control } from "../markup/dom.js";
import { isSecret } from "../markup/secrets.js";
import type { Found } from "../markup/survey.js";
import { meaningFor } from "../values/meaning.js";
import type { Model } from "./model.js";
import type { Field, Row } from "./types.js";

type Nameless = Found<Row, Control>;

/** What a component shows in place of its native control, such as the boxes of a code. */
const isStandIn = (control: Control): boolean =>
  control.ariaHidden !== "true" && (control.hasAttribute("data-scope") || isGenerated(control));

/** Makes a field of each, unless it stands in for a control that has one. */
export function gatherNameless(model: Pick<Model, "fields" | "fieldOf">, all: Nameless[]): Field[] {
  const byHost = new Map<Element | null | undefined, Field>();
  for (const field of model.fields.values()) {
    field.standIns = undefined;
    if (all.length && field.host && !byHost.has(field.host)) byHost.set(field.host, field);
  }
  const standIns = new Set(all.filter(({ element }: Nameless) => isStandIn(element)));
  return [...all.filter((each: Nameless) => !standIns.has(each)), ...standIns].flatMap((each: Nameless) => {
    const { element: control, order, row } = each;
    const host = hostOf(control);
    const owner = standIns.has(each) && byHost.get(host);
    if (owner) {
      owner.standIns = [...(owner.standIns ?? []), control];
      model.fieldOf.delete(control);
      return [];
    }
    const known = model.fieldOf.get(control);
    const field = known?.isNameless ? known : ({ entry: {}, isNameless: true } as Field);
    const place = { keys: row?.keys ?? [], path: row?.path ?? "", row, order };
    const wrapper = control.closest("[data-part=field]");
    Object.assign(field, place, meaningFor([], control.type), {
      controls: [control],
      host,
      wrapper,
      standIns: undefined,
    });
    field.isSecret ||= isSecret(control, host);
    model.fieldOf.set(control, field);
    if (host && control.ariaHidden === "true" && !byHost.has(host)) byHost.set(host, field);
    return field;
  });
}
