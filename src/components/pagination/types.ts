import type * as zag from "@zag-js/pagination";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface PaginationProps extends zag.Props {
  totalPages?: number;
  pageUrl?: string;
  pageParam?: string;
}

export type Pagination = Types<PaginationProps, zag.Api, { value: number }, zag.Service>;
export type PaginationHost = Host<Pagination>;
export type PaginationPart = Part<Pagination>;
