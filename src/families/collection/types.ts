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

/** What a list that takes several choices can be given. */
export interface ManyProps {
  /** The most items that the visitor can choose. */
  maxSelected?: number;
  /** Generates a control that chooses every item. */
  selectAll?: boolean;
}

export const manyOptions: Options<ManyProps> = {
  maxSelected: {
    type: "number",
    parse: (text: string) => (/^0*[1-9]\d*$/.test(text) ? Number(text) : undefined),
    expected: "a whole number above 0",
  },
  selectAll: "boolean",
};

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

/** How items are asked of a server, and read from its answer. */
export interface FetchProps {
  /** Where in the answer the items are, such as `hits.rows`. */
  resultsKey?: string;
  /** The key of an item that holds its value. */
  valueKey?: string;
  /** The key of an item that holds its label. */
  labelKey?: string;
  headers?: Record<string, string>;
  /** Sends cookies to another origin too. */
  withCredentials?: boolean;
}

export const fetchOptions: Options<FetchProps> = {
  resultsKey: "string",
  valueKey: "string",
  labelKey: "string",
  headers: "json",
  withCredentials: "boolean",
};

export interface ServerProps extends FetchProps {
  /** A URL that answers with items. */
  src?: string;
  /** The parameter that asks for a later page. The default is `page`. */
  pageParam?: string;
}

export const serverOptions: Options<ServerProps> = { src: "string", pageParam: "string", ...fetchOptions };

export interface TypingProps {
  /** Milliseconds between the last keystroke and the search. */
  debounce?: number;
  /** The fewest characters that start a search. */
  minLength?: number;
}

export interface SearchProps extends ServerProps, TypingProps {
  /** The parameter that carries the typed text. The default is `q`. */
  searchParam?: string;
}

/** What a search adds to a list's API. */
export interface SearchApi {
  loading: boolean;
  failed: boolean;
  retry(): void;
}

export const searchOptions: Options<SearchProps> = {
  ...serverOptions,
  searchParam: "string",
  debounce: "number",
  minLength: "number",
};

export interface ListProps extends SourceProps, SearchProps, ManyProps {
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
