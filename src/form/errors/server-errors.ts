/** Reads a server's errors: a list of issues, or messages by path or name, as the common frameworks print them. */
import type { Model } from "../fields/model.js";
import { itemAt } from "../fields/spots.js";
import type { Fault, Spot } from "../fields/types.js";
import { getAt, isBlank, isObject, parentOf, parseName, toPointer } from "../values/paths.js";

/** Where Rails, Django and Laravel put the errors of the form as a whole. */
const GENERAL = /^(|base|__all__|non_field_errors|_form|_errors)$/;

type Places = Pick<Model, "fields" | "spotAt">;

function spotFor({ fields, spotAt }: Places, key: string, prefix?: string): [path: string, spot?: Spot] {
  const named =
    key[0] !== "/" &&
    [...fields.values()].find(({ controls }) => controls.some((each) => each.getAttribute("name") === key));
  const path = named ? named.path : toPointer(parseName(key, prefix));
  const around = fields.get(parentOf(path));
  const spot =
    spotAt.get(path) ?? around ?? [...spotAt.values()].find((each) => each.path.toLowerCase() === path.toLowerCase());
  return [path, spot?.active ? itemAt(spot, path) : undefined];
}

/** Laravel, ASP.NET and FastAPI put the errors beside a summary, a status and the like, which say nothing more. */
function unwrap({ spotAt }: Places, body: unknown): unknown {
  const name = ["errors", "detail"].find((each) => !isBlank(getAt(body, [each])) && !spotAt.has(`/${each}`));
  return name ? getAt(body, [name]) : body;
}

export function readServerErrors(model: Places, errors: unknown, prefix?: string): Fault[] {
  const faults: Fault[] = [];
  const add = (key: string, fault: Partial<Fault>): void => {
    const [path, spot] = spotFor(model, GENERAL.test(key) && !model.fields.has(`/${key}`) ? "" : key, prefix);
    faults.push({ keyword: "server", params: {}, ...fault, path, spot });
  };
  const visit = (value: unknown, key: string, isListed?: boolean): void => {
    if (typeof value === "string" && value) add(key, { message: value, plain: true });
    if (!isObject(value)) return;
    const { path = value.loc ?? value.name, message = value.msg, keyword, params } = value;
    const isIssue = typeof message === "string" || (typeof keyword === "string" && (typeof path === "string" || key));
    // A contact form has a field named `message`.
    const isByField = !isListed && model.fields.has(toPointer([...parseName(key), "message"]));
    if (isIssue && !isByField) {
      const steps = Array.isArray(path) && path.slice(path[0] === "body" ? 1 : 0);
      const where = steps ? toPointer(steps) : typeof path === "string" ? path : key;
      if (typeof message === "string") visit(message, where);
      else add(where, { keyword: keyword as string, params: isObject(params) ? params : {} });
      return;
    }
    for (const [name, inner] of Object.entries(value)) {
      // A list holds the errors of its key, or else those of each of its rows.
      const isOwn = Array.isArray(value) && (!isObject(inner) || typeof inner.message === "string" || !key);
      const below = key ? `${key}[${name}]` : name;
      visit(inner, isOwn ? key : below, isOwn);
    }
  };
  visit(unwrap(model, errors), "");
  return faults;
}
