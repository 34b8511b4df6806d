/** Reads a server's errors: a list of issues, or messages by path or name, as the common frameworks print them. */
import { Addresses, type Places } from "../fields/addresses.js";
import type { Fault } from "../fields/types.js";
import { type Data, getAt, isBlank, isObject, type Keys, parseName, parsePointer, toPointer } from "../values/paths.js";

/** Laravel, ASP.NET and FastAPI put the errors beside a summary, a status and the like, which say nothing more. */
function unwrap({ spotAt }: Places, body: unknown): unknown {
  const name = ["errors", "detail"].find((each) => !isBlank(getAt(body, [each])) && !spotAt.has(`/${each}`));
  return name ? getAt(body, [name]) : body;
}

/** Django's `as_json` gives a text, which is easily printed as JSON once more. */
function decoded(value: unknown): unknown {
  try {
    return typeof value === "string" && /^\s*({\s*["}]|\[\s*["{\]])/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** A pointer leads into the data, where an index is a place in a list. */
const keysOfPointer = (steps: Keys): Keys => steps.map((step) => (/^\d{1,9}$/.test(`${step}`) ? Number(step) : step));

/** Where an issue says that it belongs, and whether that is a place in the data rather than a name. */
function placeOfIssue(issue: Data, prefix?: string, gotNames?: boolean): [keys: Keys, isInData: boolean] | undefined {
  const pointer = getAt(issue, ["source", "pointer"]);
  const given = typeof pointer === "string" ? pointer.replace(/^\/data(\/\w+|$)/, "") : undefined;
  const path = given ?? issue.path ?? issue.loc ?? issue.name;
  if (typeof path === "string") return [parseName(path, prefix), path[0] === "/"];
  if (!Array.isArray(path)) return;
  const steps = path.slice(path[0] === "body" ? 1 : 0) as Keys;
  if (steps.length === 1) return [parseName(`${steps[0]}`, prefix), false];
  return gotNames ? [steps.map(String), false] : [steps, true];
}

/** At the top, where a list mostly holds issues, only a formset's rows have nothing but lists in them. */
const isRowOfErrors = (item: unknown, keys: Keys): boolean =>
  isObject(item) && (keys.length ? typeof item.message !== "string" : Object.values(item).every(Array.isArray));

/** Pydantic 2 puts English words before the message of a validator, whatever its language. */
const withoutLabel = (message: string, type: unknown): string =>
  type === "value_error" ? message.replace(/^Value error, /, "") : message;

/** `addresses` says what the post was like. Without it, the form is taken as it is now. */
export function readServerErrors(model: Places, errors: unknown, prefix?: string, addresses?: Addresses): Fault[] {
  const faults: Fault[] = [];
  let known = addresses;
  const add = (keys: Keys, isInData: boolean, fault: Partial<Fault>): void => {
    known ??= new Addresses(model, prefix);
    faults.push({
      keyword: "server",
      params: {},
      ...fault,
      ...known.find(isInData ? keysOfPointer(keys) : keys, isInData),
    });
  };
  const visit = (given: unknown, keys: Keys, isInData: boolean, isListed?: boolean): void => {
    const value = decoded(given);
    if (typeof value === "string" && value) add(keys, isInData, { message: value, plain: true });
    if (!isObject(value)) return;
    const { message = value.msg ?? (isListed ? value.detail : undefined), keyword, params } = value;
    const place = placeOfIssue(value, prefix, addresses?.sent === "names");
    const isIssue = typeof message === "string" || (typeof keyword === "string" && (place || keys.length));
    // A contact form has a field named `message`.
    const isByField = !isListed && model.fields.has(toPointer([...keys, "message"]));
    if (isIssue && !isByField) {
      const [where, isData] = place ?? [keys, isInData];
      if (typeof message === "string") visit(withoutLabel(message, value.type), where, isData);
      else add(where, isData, { keyword: keyword as string, params: isObject(params) ? params : {} });
    } else if (Array.isArray(value)) {
      // A list holds the errors of its key, or else those of each of its rows.
      for (const [index, inner] of value.entries()) {
        const isOwn = !isRowOfErrors(inner, keys);
        visit(inner, isOwn ? keys : [...keys, index], isInData, isOwn);
      }
    } else {
      for (const [name, inner] of Object.entries(value)) {
        const isPointer = name[0] === "/" && !keys.length;
        const below = isPointer ? parsePointer(name) : parseName(name, keys.length ? "" : prefix);
        visit(inner, [...keys, ...below], isInData || isPointer);
      }
    }
  };
  visit(unwrap(model, decoded(errors)), [], false);
  return faults;
}
