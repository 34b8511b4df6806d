/** The fields, arrays and rows of a form. */
import type { Control } from "../markup/dom.js";
import type { ListOptions } from "../markup/options.js";
import type { Issue } from "../schema/types.js";
import type { Meaning } from "../values/meaning.js";
import type { Keys } from "../values/paths.js";

/** An issue, with what is known of where and how to show it. `message` is a key of the catalogue, or a text. */
export interface Fault extends Issue {
  message?: string;
  /** The message is not the page's own, so it holds no markers. */
  plain?: boolean;
  /** The server printed it into an error part. */
  isPrinted?: boolean;
  spot?: Spot;
  /** For a server's error without a spot: the array that it is in. */
  list?: List;
}

/** A value and its place. It never changes, so that a list of them is a snapshot. */
export interface Entry {
  keys: Keys;
  value: unknown;
  row?: Row;
}

/** What can show an error: a field, or an array of rows. */
export interface Spot {
  element: HTMLElement;
  keys: Keys;
  path: string;
  /** Its place in the document. */
  order: number;
  row?: Row;
  /** Whether it is validated: neither disabled nor hidden by a condition. */
  active?: boolean;
  /** Whether the visitor has left it or tried to submit. */
  revealed?: boolean;
  /** The focus has just left it. */
  isLeft?: boolean;
  /** What is wrong with it whatever the schema says. */
  fault?: Fault;
  serverFault?: Fault;
  shown?: Fault;
  errorPart?: HTMLElement;
  controls?: Control[];
  /** The component that its controls belong to. */
  host?: HTMLElement | null;
  wrapper?: HTMLElement | null;
}

/** All the controls that have one path. */
export interface Field extends Spot, Meaning {
  controls: Control[];
  /** Those that hold the value now. */
  live: Control[];
  entry: Entry;
  isList: boolean;
  /** What parts the items of a list that one input holds. */
  delimiter?: string;
  /** For a tuple: what each of its controls holds. */
  places?: Map<Control, Meaning>;
  /** It has no place in the data. */
  isNameless?: boolean;
  /** For the control of a `choice` part: what stands for its path in a draft. */
  choicePath?: string;
  /** It is read-only, and so not validated. */
  isBarred?: boolean;
  isSecret?: boolean;
  /** The inputs without a name that its component shows. */
  standIns?: Control[];
  /** What its custom element posts. */
  posted?: string[];
  /** What its hidden input held at first. */
  firstTexts?: string[];
  /** The starting data that it could not hold, and what it held instead. */
  unfit?: [text: string, value: unknown];
  /** For a list that is typed into one input for each value: those inputs, which show its errors. */
  items?: Field[];
  /** A hidden input that no schema mentions. */
  ignored: boolean;
  disabled?: boolean;
  /** What the starting data wrote. */
  started?: unknown;
  /** The same as the server gave it, which its control may spell in another way. */
  given?: unknown;
  /** The key of its own schema. */
  schemaKey?: string | null;
  /** All that `types` was worked out from. */
  basis?: string;
}

export interface List extends Spot {
  options: ListOptions;
  template?: HTMLTemplateElement;
  /** In the order of the page, with the rows that are marked for deletion. */
  items: Row[];
  /** In the order of the data. */
  rows: Row[];
  /** The row that a push container holds. */
  newcomer?: Row;
  /** Without controls it only shows data that is kept elsewhere. */
  isMirror?: boolean;
  /** What comes before the index in its rows' names and ids. */
  stems: string[];
  /** Where rows go when there is none. */
  container?: Element | null;
  /** The rows that the server printed. */
  printed?: Array<[row: Row, index: string, isDestroyed: boolean]>;
  /** The rows that the starting data filled. */
  given?: Row[];
  /** Rows that a lower count took away, and the count. */
  spare: Row[];
  count?: unknown;
  /** The most rows that it could have, when the count asks for more. */
  room?: number;
}

/** A row, or the form as a whole, which has no path. */
export interface Owner {
  path?: string;
  /** Data that no control holds, with keys that start at the owner. */
  extras: Entry[];
}

export interface Row extends Owner {
  element: HTMLElement;
  list: List;
  keys: Keys;
  path: string;
  /** The newcomer that it is, or is inside of. */
  pending?: Row;
  /** It, or a row around it, is marked for deletion. */
  gone?: boolean;
  /** It holds one value, not an object. */
  isPlain?: boolean;
  editing?: boolean;
  /** What Cancel goes back to. A row that was never done has none. */
  before?: { value: unknown; texts: Map<Control, string> };
  /** Its place when the page had loaded, by which a version 1 draft knows it. */
  origin?: number;
}

export interface Part {
  element: HTMLElement;
  name: string;
  row?: Row;
}
