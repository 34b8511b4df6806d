import type { Host, Options, Types } from "../../core/declaration.js";
import type { Entry } from "./model.js";

/** The options that every kind with items has. */
export interface SourceProps {
  /** The key of a JSON script that holds the items. */
  json?: string;
  /** Generated items get no tick or icon. */
  noIcon?: boolean;
  /** Names the control where no label does. */
  "aria-label"?: string;
}

export const sourceOptions: Options<SourceProps> = { json: "string", noIcon: "boolean", "aria-label": "text" };

export interface PostingProps {
  name?: string;
  form?: string;
  required?: boolean;
  disabled?: boolean;
}

export const postingOptions: Options<PostingProps> = {
  name: "string",
  form: "string",
  required: "boolean",
  disabled: "boolean",
};

export const postingParts = { "hidden-select": { anonymous: true, props: (): object => ({}) }, error: {} };

export interface SearchProps {
  /** A URL that answers `?q=` with items. */
  src?: string;
  /** Milliseconds between the last keystroke and the search. */
  debounce?: number;
  /** The fewest characters that start a search. */
  minLength?: number;
}

/** What a search adds to a list's API. */
export interface SearchApi {
  loading: boolean;
  failed: boolean;
  retry(): void;
}

export const searchOptions: Options<SearchProps> = { src: "string", debounce: "number", minLength: "number" };

export interface ListProps extends SourceProps, SearchProps {
  collection?: { items: unknown[] };
  value?: string[];
  defaultValue?: string[];
  inputValue?: string;
  defaultInputValue?: string;
  multiple?: boolean;
  columnCount?: number;
  orientation?: string;
  loopFocus?: boolean;
  loading?: boolean;
  ids?: object;
}

export interface ListApi {
  value: string[];
  highlightedValue: string | null;
  /** A list that is no popup has none. */
  open?: boolean;
  setValue(value: string[]): void;
}

export type ListTypes = Types<ListProps, ListApi, Entry>;
export type ListHost = Host<ListTypes>;
