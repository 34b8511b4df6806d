/** Tells the changes to a form's markup that matter from its own writes, and from the many that components make. */
import { isElement, matches } from "../../core/runtime/dom.js";
import { CONTROLS } from "./dom.js";

const STRUCTURE = `${CONTROLS},[name],option,template,[data-t],[data-visible-when],[data-scope=form],[data-part]:not([data-scope]),[data-part*=error]`;
const OWN = `${CONTROLS},[name],fieldset,.form-js,[data-t],[data-visible-when],[data-scope=form],[data-part]:not([data-scope])`;
/** What components, themes and htmx write as the visitor moves about. */
const PASSING =
  /^(class|style|tabindex|aria-(?!invalid|describedby)|data-(state|focus|hover|active|highlighted|partwise-was|placement))/;

const hasStructure = (node: Node): boolean =>
  isElement(node) && (matches(node, STRUCTURE) || !!node.querySelector(STRUCTURE));

function matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target as Element;
  if (!attributeName)
    return (
      matches(element, "[data-t],[data-part*=error],[data-part=value]") ||
      [...addedNodes, ...removedNodes].some(hasStructure)
    );
  return !PASSING.test(attributeName) && matches(element, OWN);
}

export class Watcher {
  readonly #observer = new MutationObserver((records) => records.some(matters) && this.onChange());
  #depth = 0;

  constructor(private readonly onChange: () => void) {}

  start(element: Element): void {
    this.#observer.observe(element, { subtree: true, childList: true, attributes: true });
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** Whether the code that runs now is inside `quietly`. */
  get isWriting(): boolean {
    return this.#depth > 0;
  }

  /** Whether there are changes that `onChange` has not been told of. It will not be now. */
  takeChanges(): boolean {
    return this.#observer.takeRecords().some(matters);
  }

  /** Runs the form's own writes, which need no rescan. */
  quietly(write: () => void): void {
    if (!this.#depth++ && this.takeChanges()) this.onChange();
    try {
      write();
    } finally {
      if (!--this.#depth) this.#observer.takeRecords();
    }
  }
}
