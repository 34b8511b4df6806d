/** Decides which files are refused, and why. */

import type { FileValidateDetails } from "@zag-js/file-upload";
import { getAcceptAttrString, isFileEqual, isValidFileSize } from "@zag-js/file-utils";
import { isAccepted } from "./file-types.js";
import type { FileUploadProps } from "./types.js";

type Limits = Pick<FileUploadProps, "accept" | "maxFiles" | "maxFileSize" | "minFileSize" | "validate">;

const pathOf = (file: File): string => (file as { relativePath?: string }).relativePath || file.webkitRelativePath;

/** Files of one name in two folders are not the same. */
const isSame = (a: File, b: File): boolean =>
  isFileEqual(a, b) && (!pathOf(a) || !pathOf(b) || pathOf(a) === pathOf(b));

/** Zag's codes for what is wrong with a file. Unlike Zag, it refuses only the files past the limit, not their batch. */
export function errorsOf(file: File, limits: Limits, listed: FileValidateDetails): string[] {
  const { accept, maxFiles = 1, minFileSize, maxFileSize, validate } = limits;
  const errors = [
    !isAccepted(file, getAcceptAttrString(accept)) && "FILE_INVALID_TYPE",
    isValidFileSize(file, minFileSize, maxFileSize)[1],
    listed.acceptedFiles.some((other: File) => isSame(other, file)) && "FILE_EXISTS",
    ...(validate?.(file, listed) ?? []),
  ].filter(Boolean) as string[];
  return !errors.length && listed.acceptedFiles.length >= maxFiles ? ["TOO_MANY_FILES"] : errors;
}
