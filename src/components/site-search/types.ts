import type * as zag from "@zag-js/combobox";
import type { Host, Types } from "../../core/declaration.js";
import type { Entry } from "../../families/collection/model.js";
import type { SearchApi } from "../../families/collection/types.js";
import type { BaseProps } from "../combobox/types.js";
import type { Pagefind } from "./pagefind.js";

export interface SiteSearchProps extends BaseProps {
  pagefind?: Pagefind | string;
  maxResults?: number;
  noResults?: string;
}

export type SiteSearch = Types<SiteSearchProps, zag.Api & SearchApi, Entry, zag.Service>;
export type SearchHost = Host<SiteSearch>;
