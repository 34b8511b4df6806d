/** Whether a value meets a `data-visible-when`. */
import { parseList } from "../../core/runtime/options.js";
import { coerce } from "../values/coerce.js";
import { isBlank } from "../values/paths.js";

/** `text` is one value, or several in a list. A list of values matches when one of them does. */
function matches(value: unknown, text: string): boolean {
  const wanted = [text, ...(parseList(text.trim()) ?? [])];
  return [value ?? ""].flat().some((each) => wanted.some((one) => (coerce(one, [typeof each]) ?? "") === each));
}

/** `equals` and `differs` are `data-equals` and `data-not-equals`. With neither, any value that is not empty will do. */
export function meetsCondition(value: unknown, equals: string | null, differs: string | null): boolean {
  if (equals === null && differs === null)
    return Array.isArray(value) ? value.length > 0 : !isBlank(value) && value !== 0;
  return (equals === null || matches(value, equals)) && (differs === null || !matches(value, differs));
}
