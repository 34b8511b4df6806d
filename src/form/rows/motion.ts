/**
 * `data-animate`: marks the rows that come and go, for CSS to animate. A row that goes is out of the form at once. What
 * stays for the animation is a picture of it, which nothing can read, post or focus.
 */
import { windowOf } from "../../core/runtime/dom.js";
import type { List, Row } from "../fields/types.js";
import { controlsIn, optionsOf } from "../markup/controls.js";
import { all, type Control, isVisible } from "../markup/dom.js";

/** More rows than this change at once only when a script replaces them, and each picture costs a layout. */
const MAX_ANIMATED = 20;
/** What would let a form, a label or a library take the picture for the row. */
const ACTIVE =
  /^(name|id|for|autofocus|autoplay|data-(path|name|partwise-off|controller|hx-.*)|(x|hx|up)-.*|on.*|[@:].*)$/;

/** The arrays that have their first rows. Those, and a draft's, are simply there. */
export const settledLists = new WeakSet<List>();

function pictureOf(row: HTMLElement): HTMLElement {
  const picture = row.cloneNode(true) as HTMLElement;
  const originals = all<Control>(row, "select");
  // A copy keeps what was typed and ticked, but not what was selected.
  all<Control>(picture, "select").forEach((select: Control, index: number) => {
    const chosen = optionsOf(originals[index] as Control);
    for (const [place, option] of optionsOf(select)?.entries() ?? []) option.selected = !!chosen?.[place]?.selected;
  });
  for (const control of controlsIn(picture)) control.setAttribute("disabled", "");
  for (const each of all(picture, "script,template,iframe")) each.remove();
  for (const each of [picture, ...all(picture, "*")])
    for (const name of each.getAttributeNames()) if (ACTIVE.test(name)) each.removeAttribute(name);
  delete picture.dataset.entering;
  Object.assign(picture.dataset, { leaving: "", partwise: "ignore" });
  return Object.assign(picture, { inert: true, ariaHidden: "true" });
}

function afterAnimations(element: HTMLElement, then: () => void): void {
  const running = element.getAnimations().filter((each) => each.effect?.getTiming().iterations !== Infinity);
  if (running.length) void Promise.allSettled(running.map(({ finished }: Animation) => finished)).then(then);
  else then();
}

/** Call it before the rows change. The function that it returns is for afterwards. */
export function animateChange(list: List, rows: Row[]): (() => void) | undefined {
  if (!list.options.animate || !settledLists.has(list)) return;
  if (windowOf(list.element).matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const [before, after] = [new Set(list.rows), new Set(rows)];
  const leaving = list.rows.filter((row: Row) => !after.has(row));
  const entering = rows.filter((row: Row) => !before.has(row));
  if (leaving.length + entering.length > MAX_ANIMATED) return;
  const pictures = leaving.flatMap(({ element }: Row) =>
    isVisible(element) ? (element.insertAdjacentElement("beforebegin", pictureOf(element)) as HTMLElement) : [],
  );
  for (const { element } of entering) element.dataset.entering = "";
  return (): void => {
    for (const picture of pictures) afterAnimations(picture, () => picture.remove());
    for (const { element } of entering) afterAnimations(element, () => delete element.dataset.entering);
  };
}

/** A snapshot may have been taken in the middle of an animation. */
export function forgetMotion(form: HTMLElement): void {
  for (const picture of all(form, "[data-part=item][data-leaving][data-partwise]")) picture.remove();
  for (const row of all(form, "[data-part=item][data-entering]")) delete row.dataset.entering;
}
