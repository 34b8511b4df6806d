import type { Host, Options, Types } from "../../core/declaration.js";
import type { Entry } from "./model.js";

/** The options that every kind with items has. */
export interface SourceProps {
  json?: string;
  noIcon?: boolean;
  "aria-label"?: string;
}

/**
 * These belong to the kinds that offer items to choose from.
 * @shared Lists of items
 */
export const sourceOptions: Options<SourceProps> = {
  /** The key of a JSON script that holds the items. @default none */
  json: "string",
  /** Leaves the tick or icon out of generated items. @default `false` */
  noIcon: "boolean",
  /** Names the control where no label does. @default none */
  "aria-label": "text",
};

/** What a list that takes several choices can be given. */
export interface ManyProps {
  maxSelected?: number;
  selectAll?: boolean;
}

/** @shared Lists of items */
export const manyOptions: Options<ManyProps> = {
  /** The most items that the visitor can choose. @default no limit */
  maxSelected: {
    type: "number",
    parse: (text: string) => (/^0*[1-9]\d*$/.test(text) ? Number(text) : undefined),
    expected: "a whole number above 0",
  },
  /** Adds a checkbox that chooses every item. @default `false` */
  selectAll: "boolean",
};

export interface PostingProps {
  name?: string;
  form?: string;
  required?: boolean;
  disabled?: boolean;
}

export const postingOptions: Options<PostingProps> = {
  /** @like fieldOptions */
  name: "string",
  /** @like fieldOptions */
  form: "string",
  /** @like fieldOptions */
  required: "boolean",
  /** @like fieldOptions */
  disabled: "boolean",
};

export const postingParts = { "hidden-select": { anonymous: true, props: (): object => ({}) }, error: {} };

/** How items are asked of a server, and read from its answer. */
export interface FetchProps {
  resultsKey?: string;
  valueKey?: string;
  labelKey?: string;
  headers?: Record<string, string>;
  withCredentials?: boolean;
}

/**
 * These shape the requests of a host with `data-src`, and say how its answers are read.
 * @shared Items from a server
 */
export const fetchOptions: Options<FetchProps> = {
  /**
   * Where the items are in the server's answer, such as `hits.rows`.
   * @default the answer itself, or its `items`, `results` or `data`
   */
  resultsKey: "string",
  /** The key of a fetched item that holds its value. @default `id`, `value` or `pk` */
  valueKey: "string",
  /** The key of a fetched item that holds its label. @default `name`, `label` or `text` */
  labelKey: "string",
  /** Further headers for each request, as a JSON object. @default none */
  headers: "json",
  /** Sends cookies with requests to another origin too. @default `false` */
  withCredentials: "boolean",
};

export interface ServerProps extends FetchProps {
  src?: string;
  pageParam?: string;
}

export const serverOptions: Options<ServerProps> = {
  /** A URL that answers with the items as JSON. They are fetched when the list opens. @default none */
  src: "string",
  /** The query parameter that asks the server for a later page. @default `page` */
  pageParam: "string",
  ...fetchOptions,
};

export interface TypingProps {
  debounce?: number;
  minLength?: number;
}

export interface SearchProps extends ServerProps, TypingProps {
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
  /** The query parameter that carries the typed text. @default `q` */
  searchParam: "string",
  /** The milliseconds between the last keystroke and the search on the server. @default `200` */
  debounce: "number",
  /** The fewest characters that start a search on the server. @default `0` */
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
