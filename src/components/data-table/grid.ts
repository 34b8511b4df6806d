/** Works out which cell stands in which column, whatever spans rows or columns. */

/** On a cell or `<col>` that lost columns to the chooser: the span that the server printed. */
export const PRINTED_SPAN = "data-partwise-span";

export interface Slot {
  cell: HTMLTableCellElement;
  start: number;
  span: number;
}

export interface Grid {
  slotsOf(row: HTMLTableRowElement): Slot[];
  /** The cell that starts in a column. */
  cellAt(row: HTMLTableRowElement, column: number): HTMLTableCellElement | undefined;
  /** The rows into which a cell reaches down from above. */
  continued: Set<Element>;
  /** Whether a row is one cell, drawn across several columns. */
  isBanner(row: HTMLTableRowElement): boolean;
}

export function rowsOf(section: Element): HTMLTableRowElement[] {
  const rows: HTMLTableRowElement[] = [];
  for (let child = section.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === "tr") rows.push(child as HTMLTableRowElement);
  }
  return rows;
}

export function readGrid(table?: HTMLTableElement): Grid {
  /** Only for the rows that a span touches. In all others, a cell's index is its column. */
  const irregular = new Map<Element, Slot[]>();
  const continued = new Set<Element>();

  /** Lays out a row, and the rows below for as long as a cell reaches into them. */
  function layOut(first: Element): void {
    let reach: number[] = [];
    for (let row: Element | null = first; row; row = row.nextElementSibling) {
      if (row.localName !== "tr") continue;
      if (row !== first) continued.add(row);
      let start = 0;
      const slots = [...(row as HTMLTableRowElement).cells].map((cell: HTMLTableCellElement): Slot => {
        while (reach[start]) start++;
        const slot = { cell, start, span: Math.min(1000, Number(cell.getAttribute(PRINTED_SPAN))) || cell.colSpan };
        while (start < slot.start + slot.span) reach[start++] = cell.rowSpan || Number.POSITIVE_INFINITY;
        return slot;
      });
      irregular.set(row, slots);
      reach = reach.map((rows: number) => Math.max(0, rows - 1));
      if (!reach.some(Boolean)) return;
    }
  }

  for (const { parentElement: row } of table?.querySelectorAll("[colspan],[rowspan]") ?? []) {
    if (row && row.parentElement?.parentElement === table && !irregular.has(row)) layOut(row);
  }

  return {
    continued,
    slotsOf: (row) => irregular.get(row) ?? [...row.cells].map((cell, start) => ({ cell, start, span: 1 })),
    cellAt(row: HTMLTableRowElement, column: number): HTMLTableCellElement | undefined {
      const slots = irregular.get(row);
      if (slots) return slots.find(({ start }: Slot) => start === column)?.cell;
      // `row.cells` would make a live collection for each row.
      let index = 0;
      for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling) {
        const { localName } = cell;
        if ((localName === "td" || localName === "th") && index++ === column) return cell as HTMLTableCellElement;
      }
    },
    isBanner(row: HTMLTableRowElement): boolean {
      const slots = irregular.get(row);
      return slots?.length === 1 && (slots[0] as Slot).span > 1;
    },
  };
}
