const reported = new WeakMap<Element, Set<string>>();

/** An element's opening tag, with the attributes that tell which one it is. */
export function describe(element: Element): string {
  const names = ["id", "class", "data-part"].map((name: string) => {
    const value = element.getAttribute(name);
    return value ? ` ${name}="${value}"` : "";
  });
  return `<${element.localName}${names.join("")}>`;
}

/** Logs a fault and dispatches `partwise:error`, once for each element and message. */
export function report(element: Element, kind: string, problem: unknown): void {
  const text = problem instanceof Error ? problem.message : String(problem);
  const message = `${describe(element)}: ${text}`;
  const seen = reported.get(element) ?? new Set();
  if (seen.has(text)) return;
  reported.set(element, seen.add(text));
  console.error(`Partwise ${kind}: ${message}`, element);
  element.dispatchEvent(
    new CustomEvent("partwise:error", { bubbles: true, composed: true, detail: { kind, message } }),
  );
}
