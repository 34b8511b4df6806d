/** Finds the nearest place for a stack of toasts at which it covers no obstacle. */

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** How far the stack moves, and the height that it must keep to. */
export interface Place {
  x: number;
  y: number;
  height?: number;
}

interface Scene {
  home: Box;
  /** Whether the stack grows downwards. */
  isAtTop: boolean;
  sheets: Box[];
  obstacles: Box[];
  screen: Box;
}

type Band = Pick<Box, "top" | "bottom">;

const MARGIN = 8;

const heightOf = ({ top, bottom }: Band): number => bottom - top;

/** The shift that puts the stack beside all sheets, where the screen has room for that. */
function besideSheets({ home, sheets, screen }: Scene): number | undefined {
  const toLeft = Math.min(...sheets.map(({ left }: Box) => left)) - 2 * MARGIN - home.right;
  const toRight = Math.max(...sheets.map(({ right }: Box) => right)) + 2 * MARGIN - home.left;
  return [toLeft, toRight].find((x: number) => home.left + x >= screen.left && home.right + x <= screen.right);
}

/** The free stretches of the screen, from the top. */
function bandsBetween(obstacles: Box[], screen: Box): Band[] {
  const bands: Band[] = [];
  let top = screen.top;
  for (const next of [...obstacles].sort((a: Box, b: Box) => a.top - b.top)) {
    bands.push({ top: top + MARGIN, bottom: Math.min(next.top, screen.bottom) - MARGIN });
    top = Math.max(top, next.bottom);
  }
  return [...bands, { top: top + MARGIN, bottom: screen.bottom - MARGIN }];
}

/** Returns nothing where the stack is in nobody's way. */
export function clearPlace(scene: Scene): Place | undefined {
  const { home, isAtTop, screen } = scene;
  const inColumn = scene.obstacles.filter(({ left, right }: Box) => left < home.right && right > home.left);
  if (!inColumn.some(({ top, bottom }: Box) => top < home.bottom && bottom > home.top)) return;
  const x = besideSheets(scene);
  if (x !== undefined) return { x: Math.round(x), y: 0 };
  const bands = bandsBetween(inColumn, screen);
  if (!isAtTop) bands.reverse();
  const band =
    bands.find((each: Band) => heightOf(each) >= heightOf(home)) ??
    bands.reduce((a: Band, b: Band) => (heightOf(b) > heightOf(a) ? b : a));
  const y = isAtTop ? band.top - home.top : band.bottom - home.bottom;
  return { x: 0, y: Math.round(y), height: Math.round(heightOf(band)) };
}
