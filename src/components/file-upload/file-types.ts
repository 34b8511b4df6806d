/** Whether `accept` takes a file. The type that a browser gives a file depends on what is installed on the machine. */
import { getFileMimeType, isValidFileType } from "@zag-js/file-utils";

/** By extension, the types under which a file goes. Windows with Excel calls a CSV file `application/vnd.ms-excel`. */
const TYPES: Record<string, string[]> = {
  csv: ["text/csv", "application/csv", "text/comma-separated-values"],
  tsv: ["text/tab-separated-values"],
  md: ["text/markdown"],
  json: ["application/json"],
  xml: ["application/xml", "text/xml"],
  yaml: ["application/yaml", "application/x-yaml", "text/yaml"],
  yml: ["application/yaml", "application/x-yaml", "text/yaml"],
  rtf: ["application/rtf", "text/rtf"],
  ics: ["text/calendar"],
  vcf: ["text/vcard", "text/x-vcard"],
  zip: ["application/zip", "application/x-zip-compressed"],
  gz: ["application/gzip", "application/x-gzip"],
  rar: ["application/vnd.rar", "application/x-rar-compressed"],
  "7z": ["application/x-7z-compressed"],
  jpg: ["image/jpeg", "image/jpg"],
  jpeg: ["image/jpeg", "image/jpg"],
  heic: ["image/heic", "image/heif"],
  heif: ["image/heic", "image/heif"],
  mp3: ["audio/mpeg", "audio/mp3"],
  m4a: ["audio/mp4", "audio/x-m4a"],
  wav: ["audio/wav", "audio/x-wav"],
};

/** The browser's file picker goes by extension, so a file that it offered is taken under any type that fits its name. */
export function isAccepted({ name, type }: File, accept: string | undefined): boolean {
  const extension = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  const known = Object.hasOwn(TYPES, extension) ? (TYPES[extension] as string[]) : [];
  const types = [type, getFileMimeType(name.toLowerCase()) ?? type, ...known];
  return types.some((each: string) => isValidFileType({ name, type: each } as File, accept)[0]);
}
