/** Finds the first mistake in broken JSON. Engines word theirs differently, and some give no position. */
const TOKEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them inside strings.
  /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[[\]{}:,]/y;
const SPACE = /[ \t\r\n]*/y;

const WORDING = {
  value: "a value",
  key: "a name in double quotes",
  colon: "a colon",
  next: "a comma or the closing bracket",
  end: "the end",
};

type Expected = keyof typeof WORDING;

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

/** What may come after a token, or nothing when the token is out of place. `closers` holds the open brackets. */
function step(token: string, previous: string, expected: Expected, closers: string[]): Expected | undefined {
  const afterValue = (): Expected => (closers.length ? "next" : "end");
  if (token === closers.at(-1) && (expected === "next" || previous === "[" || previous === "{")) {
    closers.pop();
    return afterValue();
  }
  if (expected === "next" && token === ",") return closers.at(-1) === "}" ? "key" : "value";
  if (expected === "key" && token[0] === '"') return "colon";
  if (expected === "colon" && token === ":") return "value";
  if (expected !== "value" || /^[\]}:,]?$/.test(token)) return;
  if (token !== "[" && token !== "{") return afterValue();
  closers.push(token === "[" ? "]" : "}");
  return token === "[" ? "value" : "key";
}

export function syntaxProblem(text: string): string {
  const closers: string[] = [];
  let expected: Expected = "value";
  let previous = "";
  let index = 0;
  for (;;) {
    index += matchAt(SPACE, text, index).length;
    const token = matchAt(TOKEN, text, index);
    const next = step(token, previous, expected, closers);
    if (!next) break;
    [expected, previous] = [next, token];
    index += token.length;
  }
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  const found = index < text.length ? `“${text.slice(index, index + 20).split(/[\r\n]/)[0]}”` : "the end";
  const hint = text.includes("\0") || text.startsWith("\ufffd") ? " (is it saved as UTF-16, but served as UTF-8?)" : "";
  const column = (lines.at(-1) as string).length + 1;
  return `line ${lines.length}, column ${column}: found ${found}; expected ${WORDING[expected]}${hint}`;
}
