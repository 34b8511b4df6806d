/** Reads the files that are already on the server. */
import { getFileMimeType } from "@zag-js/file-utils";
import { flagOf } from "../../core/json/nodes.js";
import { parseJson } from "../../core/json/parse.js";
import type { FileItem } from "./public.js";

type Fields = Record<string, unknown>;

/** A file with no content. */
function placeholderFile(name: string, size: number, type?: string): File {
  return Object.defineProperty(new File([], name, { type: type ?? getFileMimeType(name) ?? "" }), "size", {
    value: size,
  });
}

export function readSavedFiles(text: string): FileItem[] {
  const data = parseJson(text, true);
  if (!Array.isArray(data)) throw new Error("the JSON is not a list; expected [{ id, name }]");
  return data.map((entry: unknown, index: number): FileItem => {
    const fields: Fields = { ...(Object(entry).file as Fields), ...(entry as Fields) };
    const string = (key: string): string | undefined => (fields[key] == null ? undefined : `${fields[key]}`);
    const [id, name] = [string("id"), string("name")];
    if (!id || !name)
      throw new Error(`the file at position ${index} has no ${id ? "name" : "id"}; expected { id, name }`);
    return {
      id,
      file: placeholderFile(name, Number(fields.size) || 0, string("type")),
      exists: true,
      url: string("url"),
      description: string("description"),
      errorMessage: string("errorMessage"),
      removeDeleteButton: flagOf(fields.removeDeleteButton),
      removeLink: flagOf(fields.removeLink),
    };
  });
}
