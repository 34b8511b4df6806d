import type * as zag from "@zag-js/file-upload";
import type { Host, Part, Types } from "../../core/declaration.js";
import type { Trouble } from "../../core/requests/answer.js";
import type { FileItem } from "./public.js";

type Handler = (items: FileItem[]) => FileItem[] | undefined | Promise<FileItem[] | undefined>;

export interface FileUploadProps extends zag.Props {
  form?: string;
  multiple?: boolean;
  json?: string;
  noList?: boolean;
  reorderable?: boolean;
  orderName?: string;
  uploadUrl?: string;
  uploadField?: string;
  uploadIdKey?: string;
  uploadHeaders?: Record<string, string>;
  uploadTimeout?: number;
  withCredentials?: boolean;
  idName?: string;
  removeName?: string;
  removeValue?: string;
  fileHandler?: Handler;
  onValidationError?: Handler;
  onUploadProgress?(details: { file: File; loaded: number; total: number }): void;
  onUploadComplete?(details: { file: File; id: string; response: unknown }): void;
  onUploadError?(details: { file: File; status: number }): void;
}

export interface FileUploadApi extends zag.Api {
  /** Every file in the list, valid or not. */
  getItems(): FileItem[];
  /** Adds files as if the visitor had picked them. */
  addFiles(files: File[]): void;
  setAcceptedFiles(files?: File[]): void;
}

/** A file in the list. */
export interface Entry extends FileItem {
  readonly key: string;
  /** Why the limits refused it, as Zag's codes. */
  errors?: string[];
  /** Why its upload ended without an id. */
  failure?: "failed" | "cancelled";
  trouble?: Trouble;
  /** From 0 to 1, during an upload. */
  progress?: number;
  /** Cancels its upload. */
  abort?(): void;
}

export type FileUpload = Types<
  FileUploadProps,
  FileUploadApi,
  { value: string; entry?: Entry; type?: zag.ItemType; disableClick?: boolean },
  zag.Service
>;
export type UploadHost = Host<FileUpload>;
export type UploadPart = Part<FileUpload>;
