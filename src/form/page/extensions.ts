/** What a feature in a chunk of its own can do in a form. */
import type { RowMaker, WriteOptions } from "../data/writer.js";
import type { Fault, List, Row } from "../fields/types.js";
import type { Data, Keys } from "../values/paths.js";

export interface Extension {
  /** Before the controls are scanned. */
  scan?(): void;
  /** Before the starting data is written. Returns whether the form goes on from a snapshot, which has had it. */
  resume?(): boolean;
  started?(): void;
  /** After any change. With `rescanned`, the markup may be new. */
  update?(rescanned: boolean): void;
  changed?(): void;
  /** Before all at and under a path is replaced. Returns whether it changed the markup. */
  prepareWrite?(data: Data, path: string): boolean;
  written?(data: Data, path: string, options: WriteOptions): void;
  reset?(): void;
  /** After a reset has run its course. */
  cleared?(): void;
  /** A submit goes, checked or not. */
  submitted?(): void;
  /** A submit has passed the checks. */
  sent?(submitter: HTMLElement | null): void;
  /** The server has answered a post that the form made itself. */
  answered?(isSaved: boolean): void;
  /** Why the form cannot be sent, by any button. */
  readonly failure?: Fault;
  /** While it is set, no submit goes. */
  readonly isBusy?: boolean;
}

/** What the other steps can ask of the rows. */
export interface Rows extends Pick<RowMaker, "fill"> {
  keysOf(name: string, row: Row): Keys | undefined;
  /** The row that an element is, or will be when it is back in the array. */
  rowFor(element: HTMLElement, list: List): Row;
  /** Makes these the rows, where a gap gets a new one. */
  set(list: List, rows: Array<Row | undefined>): Row[];
  /** Takes off the marks for deletion that the server did not print. */
  unmark(): void;
  /** Brings a row with an error into view. */
  open(row: Row): void;
  /** After errors were shown, and their rows opened. */
  shown(): void;
}

/** The features that a form has started. */
export interface Extensions {
  readonly all: Extension[];
  rows?: Rows;
  /** Whether the code of another is on its way. */
  isLoading: boolean;
}
