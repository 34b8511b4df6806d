/** A file in a file upload's list, as `fileHandler` and `onValidationError` get and return it. */
export interface FileItem {
  /** A handler that changes it says that the server has the file, and the id is posted in the file's place. */
  id: string;
  /** For a file that is only on the server, it has a name, size and type but no content. */
  file: File;
  /** Whether the server has the file. */
  exists?: boolean;
  isLoading?: boolean;
  /** Makes the file invalid, and is shown beside it. */
  errorMessage?: string;
  description?: string;
  /** Where the server shows the file. */
  url?: string;
  removeDeleteButton?: boolean;
  removeLink?: boolean;
}
