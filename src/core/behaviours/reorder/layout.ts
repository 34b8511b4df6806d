/** Where the items of a list stand while one is dragged over them. */

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

const gapTo = (at: number, start: number, size: number): number => Math.max(start - at, at - start - size, 0);

/** The place whose box is nearest to a point. */
export function placeAt(boxes: Box[], { x, y }: Point): number {
  const distances = boxes.map((box: Box) => Math.hypot(gapTo(x, box.x, box.width), gapTo(y, box.y, box.height)));
  return distances.indexOf(Math.min(...distances));
}

export const isColumn = (boxes: Box[]): boolean =>
  boxes.every((box: Box, index: number) => !index || box.y > (boxes[index - 1] as Box).y);

/** How far each item steps aside when the one at `from` is held over `to`. */
export function shiftsFor(boxes: Box[], from: number, to: number): Point[] {
  const step = Math.sign(to - from);
  const [held, next] = [boxes[from] as Box, boxes[from + step] as Box];
  // In a column the items may differ in height, so all move by the room that the held one leaves.
  const room = step > 0 ? held.y - next.y : held.y + held.height - next.y - next.height;
  const isStacked = isColumn(boxes);
  return boxes.map((box: Box, index: number): Point => {
    if (index === from || index < Math.min(from, to) || index > Math.max(from, to)) return { x: 0, y: 0 };
    const neighbour = boxes[index - step] as Box;
    return isStacked ? { x: 0, y: room } : { x: neighbour.x - box.x, y: neighbour.y - box.y };
  });
}
