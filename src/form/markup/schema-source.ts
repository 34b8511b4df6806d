/** Fetches the schema that `data-schema-src` names. The forms of a page share each document. */
import { parseJson } from "../../core/json/parse.js";
import { schemaIn } from "../values/documents.js";

const PATIENCE_MS = 30_000;

interface Download {
  /** Set while it is on its way. It never rejects. */
  pending?: Promise<void>;
  document?: unknown;
  failure?: Error;
}

const downloads = new Map<string, Download>();

async function fetchJson(url: string): Promise<unknown> {
  const response = await fetch(url, {
    headers: { accept: "application/json" },
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return parseJson(await response.text());
}

/** A relative address is another one after Turbo has changed the page's. */
const addressOf = (src: string): string =>
  (URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI).href : src).replace(/#.*/s, "");

/** Returns nothing when the answer is here. */
export function downloadSchema(src: string): Promise<void> | undefined {
  const url = addressOf(src);
  if (!downloads.has(url)) {
    const download: Download = {};
    const finish = (result: Download): void => void Object.assign(download, result, { pending: undefined });
    download.pending = fetchJson(url).then(
      (document: unknown) => finish({ document }),
      (failure: Error) => finish({ failure }),
    );
    downloads.set(url, download);
  }
  return downloads.get(url)?.pending;
}

/** The schema, once its download has ended. A failure is thrown and forgotten, so that the next form asks again. */
export function downloadedSchema(src: string): unknown {
  const url = addressOf(src);
  const { document, failure } = downloads.get(url) ?? {};
  if (!failure) return schemaIn(document, /#.*/s.exec(src)?.[0]);
  setTimeout(() => downloads.get(url)?.failure === failure && downloads.delete(url));
  throw failure;
}
