/** Asks the compiler for each event's `detail` and each command's arguments, from the types that ship. */
import { resolve } from "node:path";
import { API, SignatureKind } from "typescript/sync";

const ROOT = resolve(import.meta.dirname, "../..");
const ENTRY = `${ROOT}/dist/types/index.d.ts`;
/** The compiler's flags for printing a type in full. */
const NO_TRUNCATION = 1;
/** A record that takes more characters than this goes by its name. */
const LONGEST = 320;

/** A longer list of words, such as that of all countries, is printed as `string`. */
const MOST_MEMBERS = 24;
const DATES = "CalendarDate | CalendarDateTime | ZonedDateTime";

const grouped = (type) => (/^\(.*\) => /.test(type) ? `(${type})` : type);

function printers(checker) {
  const name = (type) => checker.typeToString(type, undefined, NO_TRUNCATION);
  const signatureOf = (type) => checker.getSignaturesOfType(type, SignatureKind.Call)[0];
  const isPackaged = (symbol) => /\/dist\/types\//.test(symbol.declarations[0]?.path ?? "/dist/types/");

  /** A reader cannot look up a type by its name, so unions and small records are spelt out, `depth` levels deep. */
  function print(type, depth) {
    if (type.isUnionType()) {
      if (type.getTypes().length > MOST_MEMBERS)
        return type.getTypes().some((each) => each.isObjectType()) ? name(type) : "string";
      const members = type.getTypes().map((each) => grouped(print(each, depth)));
      const spelt = [
        ...new Set(
          members.includes("true") && members.includes("false")
            ? members.map((each) => each.replace(/^(true|false)$/, "boolean"))
            : members,
        ),
      ];
      const empty = spelt.filter((each) => /^(null|undefined)$/.test(each));
      return [...spelt.filter((each) => !empty.includes(each)), ...empty.sort()]
        .join(" | ")
        .replace(DATES, "DateValue");
    }
    if (checker.isArrayType(type)) {
      const item = print(checker.getTypeArguments(type)[0], depth);
      return /^[^{].*( \| |=>)/.test(item) ? `(${item})[]` : `${item}[]`;
    }
    if (!type.isObjectType() && !type.isIntersectionType()) return name(type).replace(/^any$/, "unknown");
    if (name(type) === "AnyString") return "string";
    const signature = signatureOf(type);
    if (signature) return `(${parameters(signature, 0)}) => ${print(checker.getReturnTypeOfSignature(signature), 0)}`;
    const properties = checker.getPropertiesOfType(type);
    const isRecord = properties.length && properties.length <= 12 && properties.every(isPackaged);
    const isWanted = isRecord && depth > -2 && (depth > 0 || /^\{/.test(name(type)) || properties.length <= 4);
    const spelt = isWanted && `{ ${properties.map((each) => member(each, depth - 1)).join(", ")} }`;
    return spelt && spelt.length <= LONGEST ? spelt : name(type).replace(/<(any|unknown|\{.*\})>$/, "");
  }

  function member(symbol, depth) {
    const type = print(checker.getTypeOfSymbol(symbol), depth);
    const defined = type.replace(/^\((\(.*)\) \| undefined$/, "$1 | undefined").replace(/ \| undefined$/, "");
    return `${symbol.name}${defined === type ? "" : "?"}: ${defined}`;
  }

  function parameters(signature, depth) {
    return signature
      .getParameters()
      .map((each) => member(each, depth))
      .join(", ");
  }

  function command(type) {
    const signature = signatureOf(checker.getNonNullableType(type));
    if (!signature) return { gives: print(type, 1) };
    const gives = print(checker.getReturnTypeOfSignature(signature), 0).replace(/^void$/, "");
    return { takes: parameters(signature, 1), gives };
  }

  return { print, command };
}

/** `details` by event name, `commands` by kind and member, and the `props` that only `configure` takes. A getter has no `takes`. */
export function readSignatures(declarations) {
  const compiler = new API({ cwd: ROOT });
  try {
    const program = compiler.createProgram([ENTRY], { strict: true, types: [] });
    const { checker } = program.getProject();
    const { print, command } = printers(checker);
    const membersOf = (type) =>
      checker.getPropertiesOfType(type).map((each) => [each.name, checker.getTypeOfSymbol(each)]);
    const mapMembers = (type, change) =>
      Object.fromEntries(
        membersOf(type).flatMap(([key, each]) => (/^get.+Props$/.test(key) ? [] : [[key, change(each)]])),
      );
    const memberOf = (type, key) => checker.getTypeOfSymbol(checker.getPropertyOfType(type, key));
    function exported(file, name) {
      const symbols = checker.getExportsOfModule(checker.getSymbolOfSourceFile(`${ROOT}/dist/types/${file}.d.ts`));
      return checker.getDeclaredTypeOfSymbol(checker.getMergedSymbol(symbols.find((each) => each.name === name)));
    }
    const kinds = exported("api", "Kinds");
    const propsOf = ({ name, scriptProps }) => {
      const props = memberOf(memberOf(kinds, name), "props");
      return scriptProps.map((key) => [key, print(checker.getNonNullableType(memberOf(props, key)), 1)]);
    };
    return {
      props: Object.fromEntries(declarations.map((kind) => [kind.name, Object.fromEntries(propsOf(kind))])),
      details: mapMembers(exported("events", "PartwiseEventMap"), (event) => print(memberOf(event, "detail"), 1)),
      commands: mapMembers(kinds, (kind) => mapMembers(memberOf(kind, "api"), command)),
    };
  } finally {
    compiler.close();
  }
}
