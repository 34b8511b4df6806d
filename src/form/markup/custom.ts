/** Form-associated custom elements. They need show nothing of their state, so the browser is asked for it. */
import type { Control } from "./dom.js";

export const isCustom = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated && element.localName.includes("-");

/** Gives what a form would post. It asks the browser at most once, and only when it is called. */
export type Posted = () => FormData | undefined;

export function postedBy(form: Element): Posted {
  let posted: FormData | undefined;
  return (): FormData | undefined => {
    try {
      posted ??= new FormData(form as HTMLFormElement);
    } catch {
      // The host is no form, or a `formdata` listener is asking.
    }
    return posted;
  };
}

/** What an element posts. One that is disabled posts nothing, but may still tell its value. */
export function customTexts(control: Control, posted: Posted): string[] {
  const name = control.getAttribute("name");
  const entries = name && !control.matches(":disabled") && posted()?.getAll(name);
  if (entries) return entries.map((each: FormDataEntryValue) => (typeof each === "string" ? each : each.name));
  return control.checked === false ? [] : [control.value ?? []].flat().map(String);
}

/** Writes through the members that such elements have by convention. */
export function showInCustom(control: Control, texts: string[]): void {
  const element = control as { checked?: unknown; value?: unknown };
  if (typeof element.checked === "boolean") element.checked = texts.includes(`${element.value ?? "on"}`);
  else if ("value" in element) element.value = Array.isArray(element.value) ? texts : (texts[0] ?? "");
}
