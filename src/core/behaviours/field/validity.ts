/** What a hidden native control must be told, so that the browser judges it as if the visitor had typed in it. */

/** On the host, a value other than the server's. Snapshots carry attributes, but not what a control holds. */
export const MEMO = "data-partwise-value";
/** On a host, the texts in its visible inputs while one of them is refused. */
export const REFUSED = "data-partwise-refused";

const ownMessages = new WeakMap<Element, string>();

/** Sets or clears Partwise's reason to refuse a control. A reason that the page set stays. */
export function setProblem(control: HTMLInputElement, problem: string): void {
  const own = ownMessages.get(control);
  // A disabled or read-only control does not say what its message is.
  const isOwn = own && (control.validationMessage === own || !control.willValidate);
  if (problem || isOwn) control.setCustomValidity(problem);
  ownMessages.set(control, problem);
}

export const hasProblem = (control: Element): boolean => !!ownMessages.get(control);
