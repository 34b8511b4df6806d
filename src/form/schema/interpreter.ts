import { dereference, format, type OutputUnit, validate } from "@cfworker/json-schema";
import { parsePointer } from "../values/paths.js";
import { REFUSES, refusedValues } from "./custom.js";
import { FORMATS } from "./formats.js";
import type { Engine, Failure, Node } from "./types.js";

const interpreter: Engine = (document) => {
  Object.assign(format, FORMATS);
  const lookup = dereference(document, undefined, new URL("https://partwise.invalid/"));
  const hasCustomRules = Object.values(lookup).some((node: unknown) => Object.hasOwn(Object(node), REFUSES));

  /** The interpreter names the way that it took to a keyword, with each `$ref` as a step. */
  function nodeAt(start: Node, location: string): Node {
    let node = start;
    for (const key of parsePointer(decodeURIComponent(location)).slice(0, -1)) {
      const next = node[key];
      node = (typeof next === "string" ? document.$defs[next.replace(/.*\//, "")] : next) as Node;
    }
    return node;
  }

  return (name: string, value: unknown): Failure[] => {
    const start = document.$defs[name] as Node;
    // It cannot call a function, but reads the schema anew each time. So a custom rule lists what it refuses now.
    for (const [rule, values] of hasCustomRules ? refusedValues(document.$defs, start, value) : []) rule.enum = values;
    return validate(value, start, "2020-12", lookup, false).errors.map((error: OutputUnit) => ({
      path: decodeURIComponent(error.instanceLocation.slice(1)),
      keyword: error.keyword,
      node: nodeAt(start, error.keywordLocation),
    }));
  };
};

export default interpreter;
