/** An error that the visitor cannot reach stops one submit, so that it is said. Then the server has the last word. */
import { isInSight as isDrawn } from "../../core/runtime/reveal.js";
import type { Model } from "../fields/model.js";
import { isUnseen } from "../fields/spots.js";
import type { Fault, Spot } from "../fields/types.js";
import { labelsOf } from "../markup/controls.js";
import { isInSight, reveal } from "./summary.js";

/** A page may hide a control and draw its own, and then the label still shows. */
const isOutOfSight = (spot: Spot): boolean =>
  !isInSight(spot) && ![spot.wrapper, ...labelsOf(spot.element)].some((each) => each && isDrawn(each));

/** The page's own validators are never excused. The visitor could not have kept a value that does not fit. */
export function isOutOfReach(model: Pick<Model, "containers">, { keyword, spot, path }: Fault): boolean {
  if (keyword === "validator") return false;
  if (!spot) return !model.containers.has(path);
  return keyword === "unfit" || isUnseen(spot) || isOutOfSight(spot);
}

/** The outermost element that is not drawn around one that is not. */
function coverOf(element: Element): Element {
  let cover = element;
  while (cover.parentElement && !isDrawn(cover.parentElement)) cover = cover.parentElement;
  return cover;
}

/** Brings the first error that can be reached into sight. `done` gets those before it, which cannot. */
export function revealFirst(
  model: Pick<Model, "containers">,
  faults: Fault[],
  done: (unreachable: Fault[]) => void,
): void {
  let cover: Element | undefined;
  const isSettled = (fault: Fault): boolean => {
    const { spot } = fault;
    return (
      (!spot || isUnseen(spot) || isInSight(spot) || !!cover?.contains(spot.element)) && isOutOfReach(model, fault)
    );
  };
  const tryFrom = (start: number): void => {
    const index = faults.findIndex((fault: Fault, position: number) => position >= start && !isSettled(fault));
    const fault = faults[index];
    if (!fault) return void done(faults);
    reveal(fault.spot, () => {
      if (!isOutOfReach(model, fault)) return done(faults.slice(0, index));
      cover = coverOf((fault.spot as Spot).element);
      tryFrom(index + 1);
    });
  };
  tryFrom(0);
}
