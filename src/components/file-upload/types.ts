import type * as zag from "@zag-js/file-upload";
import type { Host, Part, Types } from "../../core/declaration.js";
import type { Trouble } from "../../core/requests/answer.js";
import type { FileItem } from "./public.js";

type Handler = (items: FileItem[]) => FileItem[] | undefined | Promise<FileItem[] | undefined>;

export interface FileUploadProps extends zag.Props {
  form?: string;
  /** Allows any number of files, unless `maxFiles` limits them. */
  multiple?: boolean;
  /** The key of a JSON script that lists the files already on the server. */
  json?: string;
  /** Generates no list, for a page that draws its own. */
  noList?: boolean;
  /** Gives each file a handle by which it can be moved. */
  reorderable?: boolean;
  /** The name under which the order is posted: each file's id, or else its name. */
  orderName?: string;
  /** Each file is posted here as soon as it is added. */
  uploadUrl?: string;
  /** The name under which the file is uploaded. The default is `file`. */
  uploadField?: string;
  /** Where in the server's answer the id is, such as `data.token`. */
  uploadIdKey?: string;
  uploadHeaders?: Record<string, string>;
  /** Milliseconds after which an upload has failed. */
  uploadTimeout?: number;
  withCredentials?: boolean;
  /** The name under which the server's ids are posted. The default is the field's. */
  idName?: string;
  /** The name under which the removal of a saved file is posted. */
  removeName?: string;
  /** What is posted for a removal. The default is the file's id. */
  removeValue?: string;
  /** Gets the valid files among those just added. */
  fileHandler?: Handler;
  /** Gets the refused files among those just added. */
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
