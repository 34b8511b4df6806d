/** Finds the JSON script that a key names, and follows its changes. */
import type { AnyTypes, Host } from "../declaration.js";
import { firstUnfenced, unfenced } from "../runtime/ownership.js";
import { mapToPairs } from "./label-map.js";
import { type DataNode, toTree } from "./nodes.js";
import { parseJson } from "./parse.js";

/** The script under the kind's own attribute, else under another kind's, else with the key as its id. */
export function findScript(from: Element, kind: string, key: string): HTMLScriptElement | undefined {
  const quoted = `"${CSS.escape(key)}"`;
  for (const root of new Set([from.getRootNode() as Document, document])) {
    const own = firstUnfenced<HTMLScriptElement>(root, `script[type*=json i][data-${kind}=${quoted}]`);
    if (own) return own;
    const scripts = unfenced<HTMLScriptElement>(root, "script[type*=json i]");
    const found =
      scripts.find((script) => Object.values(script.dataset).some((value) => value?.trim() === key)) ??
      scripts.find((script) => script.id === key);
    if (found) return found;
  }
}

export function reportUndecodable(key: string, text: string, report: (problem: string) => void): void {
  if (text.includes("\ufffd"))
    report(`the script "${key}" has characters that could not be decoded; expected text saved in the page's encoding`);
}

/**
 * Returns a reader of the script that a key names. The result keeps its identity until the script's text changes,
 * and such a change refreshes the host. Broken JSON is reported, and the last good result stays.
 */
export function jsonReader<Result>(
  host: Pick<Host<AnyTypes>, "element" | "page" | "report" | "refresh" | "signal">,
  kind: string,
  convert: (text: string) => Result,
): (key: string | undefined) => Result | undefined {
  let lastKey: string | undefined;
  let lastText: string | undefined;
  let result: Result | undefined;
  const check = (): void => {
    if (lastKey && findScript(host.element, kind, lastKey)?.text !== lastText) host.refresh();
  };
  const observer = new MutationObserver(check);
  host.page.dataListeners.add(check);
  host.signal.addEventListener("abort", () => {
    observer.disconnect();
    host.page.dataListeners.delete(check);
  });

  return (key: string | undefined): Result | undefined => {
    lastKey = key;
    if (!key) return;
    const script = findScript(host.element, kind, key);
    if (!script) {
      const expected = `<script type="application/json" data-${kind}="${key}">`;
      if (!result) host.report(`no JSON found for "${key}"; expected ${expected}`);
      return result;
    }
    observer.disconnect();
    observer.observe(script, { childList: true, characterData: true, subtree: true });
    if (script.text === lastText) return result;
    lastText = script.text;
    reportUndecodable(key, lastText, (problem: string) => host.report(problem));
    try {
      result = convert(lastText);
    } catch (error) {
      host.report(`in the script "${key}", ${(error as Error).message}`);
    }
    return result;
  };
}

/** A `jsonReader` of items. */
export function treeReader<T extends AnyTypes>(host: Host<T>): (key: string | undefined) => DataNode | undefined {
  return jsonReader(host, host.kind, (text: string) =>
    toTree(mapToPairs(parseJson(text, true), text), (problem) => host.report(problem)),
  );
}
