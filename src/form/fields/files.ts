/** The files of a field, whether the server has them or the visitor has just picked them. */
import { parseBoolean } from "../../core/runtime/options.js";
import { hostOf } from "../markup/controls.js";
import { all, type Control } from "../markup/dom.js";
import type { Field } from "./types.js";

/** A file in the data, under `data-file-items`. */
export interface FileValue {
  id?: string;
  file: { name: string; size: number; type: string };
  exists?: true;
  url?: string;
}

export interface HeldFile {
  value: FileValue;
  /** For a file that only the browser has. */
  content?: File;
  removeLink?: boolean;
}

/** What a file upload notes on the input that posts a file's id. */
interface Described extends Pick<FileValue, "file" | "url">, Pick<HeldFile, "removeLink"> {
  place: number;
}

export const isFileField = (field: Field | undefined): boolean => !!(field?.element as Control | undefined)?.files;

/** The nearest word counts: the input's, its component's, or the form's. */
export function wantsItems({ element }: Field, byDefault = false): boolean {
  const own = element.closest("[data-file-items]:not(.form-js)")?.getAttribute("data-file-items");
  return own == null ? byDefault : !!parseBoolean(own.trim(), "data-file-items");
}

/** In the order of the list that the visitor sees. */
export function filesIn(control: Control): HeldFile[] {
  const host = hostOf(control);
  const files = [...(control.files ?? [])].map((content: File): HeldFile => {
    const { name, size, type } = content;
    return { value: { file: { name, size, type } }, content };
  });
  for (const input of host ? all<Control>(host, "[data-part=id-input][data-file]") : []) {
    const { place, removeLink, ...rest } = JSON.parse(input.dataset.file as string) as Described;
    files.splice(place, 0, { value: { id: input.value, ...rest, exists: true }, removeLink });
  }
  return files;
}

export const filesOf = ({ live }: Field): HeldFile[] => live.flatMap(filesIn);
