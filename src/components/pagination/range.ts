/** Which pages are listed. It agrees with Zag's `pages`, which an idle host cannot ask for. */
export interface Spread {
  siblingCount?: number;
  boundaryCount?: number;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_: unknown, index: number) => from + index);

/** A gap is `null`. The list is equally long for every page, so that the arrows stay where they are. */
export function listedPages(page: number, total: number, spread: Spread): Array<number | null> {
  const { siblingCount: siblings = 1, boundaryCount: ends = 1 } = spread;
  const longestRun = 2 * siblings + ends + 2;
  if (total <= longestRun + ends + 1) return range(1, total);
  const head = [...range(1, ends), null];
  const tail = [null, ...range(total - ends + 1, total)];
  if (page - siblings <= ends + 2) return [...range(1, longestRun), ...tail];
  if (page + siblings >= total - ends - 1) return [...head, ...range(total - longestRun + 1, total)];
  return [...head, ...range(page - siblings, page + siblings), ...tail];
}
