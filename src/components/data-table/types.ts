import type { Host, Types } from "../../core/declaration.js";

export type Direction = "ascending" | "descending";

export interface TableProps {
  sort?: string | null;
  defaultSort?: string | null;
  filter?: string;
  defaultFilter?: string;
  hiddenColumns?: string[];
  defaultHiddenColumns?: string[];
  keepHidden?: boolean;
  stack?: boolean;
  onSortChange?(details: { sort: string | null; column: string | null; direction: Direction | null }): void;
  onFilterChange?(details: { filter: string; rowCount: number }): void;
  onSelectionChange?(details: { selection: string[] }): void;
  onHiddenColumnsChange?(details: { hiddenColumns: string[] }): void;
}

export interface TableApi {
  sort: string | null;
  filter: string;
  hiddenColumns: string[];
  /** The values of the ticked checkboxes, as they would post. */
  selection: string[];
  /** How many rows the filter shows. */
  rowCount: number;
  setSort(sort: string | null): void;
  setFilter(filter: string): void;
  setHiddenColumns(names: string[]): void;
  setSelection(values: string[]): void;
  selectAll(): void;
  clearSelection(): void;
}

export type DataTable = Types<TableProps, TableApi, object>;
export type TableHost = Host<DataTable>;
