/** By root, its labels by their `for`. It serves the hosts that are drawn in one go. */
const recent = new Map<Node, Map<string, HTMLLabelElement[]>>();

function labelsIn(root: Node): Map<string, HTMLLabelElement[]> {
  const known = recent.get(root);
  if (known) return known;
  const byId = new Map<string, HTMLLabelElement[]>();
  for (const label of (root as Document).querySelectorAll<HTMLLabelElement>("label[for]")) {
    if (!byId.get(label.htmlFor)?.push(label)) byId.set(label.htmlFor, [label]);
  }
  recent.set(root, byId);
  queueMicrotask(() => recent.clear());
  return byId;
}

const inPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The labels of a control. Asking each of a thousand controls for its own `labels` walks the page each time. */
export function labelsOf(control: Element): HTMLLabelElement[] {
  const pointing = (control.id && labelsIn(control.getRootNode()).get(control.id)) || [];
  const all = [...pointing, control.closest<HTMLLabelElement>("label:not([for])") ?? []].flat();
  return all.filter((label: HTMLLabelElement) => label.control === control).sort(inPageOrder);
}
