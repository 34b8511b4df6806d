import type * as zag from "@zag-js/pagination";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface PaginationProps extends zag.Props {
  /** Stands in for `count` and `pageSize`. */
  totalPages?: number;
  /** The URL of a page, with `{page}` and `{pageSize}` in it. */
  pageUrl?: string;
  /** The query parameter that links set on the current URL, where there is no `pageUrl`. */
  pageParam?: string;
}

export type Pagination = Types<PaginationProps, zag.Api, { value: number }, zag.Service>;
export type PaginationHost = Host<Pagination>;
export type PaginationPart = Part<Pagination>;
