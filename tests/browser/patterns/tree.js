/**
 * Reads Chromium's accessibility tree, and finds nodes in it by a description such as `tab "Two" selected !disabled`:
 *
 * - The role comes first, or `*` for any. The whole name may follow in quotes.
 * - `state` is true, `!state` is false or absent, and `state=false` or `state="two words"` has that very value. The
 *   states are those of the DevTools protocol, `value` and `description`. A relation, such as `controls`, has the
 *   role of the node that it leads to.
 * - `@name` reads an attribute of the element, for what the protocol leaves out, such as `@aria-posinset=2`.
 * - `outer > inner` is a node anywhere inside another.
 */
const WORD = /[^\s"]*"[^"]*"|\S+/g;
const unquoted = (text) => text.replace(/^"|"$/g, "");

function attributesByNode({ backendNodeId, attributes = [], children = [], shadowRoots = [] }, found = new Map()) {
  const pairs = attributes.flatMap((name, index) => (index % 2 ? [] : [[`@${name}`, attributes[index + 1]]]));
  found.set(backendNodeId, Object.fromEntries(pairs));
  for (const child of [...children, ...shadowRoots]) attributesByNode(child, found);
  return found;
}

/** The nodes that are not ignored, in the order of reading, and the one that has the focus to a screen reader. */
export async function readTree(session) {
  const [{ nodes: raw }, { root }] = await Promise.all([
    session.send("Accessibility.getFullAXTree"),
    session.send("DOM.getDocument", { depth: -1, pierce: true }),
  ]);
  const attributes = attributesByNode(root);
  const byId = new Map(raw.map((node) => [node.nodeId, node]));
  const byElement = new Map(raw.filter(({ ignored }) => !ignored).map((node) => [node.backendDOMNodeId, node]));
  const related = ({ relatedNodes }) => byElement.get(relatedNodes[0]?.backendDOMNodeId);
  const nodes = [];
  (function visit(source, parent) {
    const { ignored, role, name, value, description, properties = [], childIds = [] } = source;
    const states = { value: value?.value, description: description?.value };
    for (const each of properties) {
      states[each.name] = each.value.relatedNodes ? related(each.value)?.role.value : each.value.value;
    }
    const active = properties.find((each) => each.name === "activedescendant");
    const node = {
      source,
      parent,
      role: role?.value,
      name: name?.value.trim() ?? "",
      states,
      attributes: attributes.get(source.backendDOMNodeId) ?? {},
      active: active && related(active.value),
    };
    const isShown = !ignored && node.role !== "InlineTextBox";
    if (isShown) nodes.push(node);
    for (const id of childIds) if (byId.has(id)) visit(byId.get(id), isShown ? node : parent);
  })(raw[0]);
  const focused = nodes.findLast(({ states }) => states.focused);
  return { nodes, focus: nodes.find(({ source }) => source === focused?.active) ?? focused };
}

function meets({ name, states, attributes }, word) {
  if (word[0] === '"') return name === unquoted(word);
  const [, isNegated, key, wanted] = word.match(/^(!?)([^=]+)(?:=(.*))?$/s);
  const value = key[0] === "@" ? attributes[key] : states[key];
  const isMet =
    wanted === undefined
      ? ![undefined, false, "false", 0].includes(value) && (value !== "" || key[0] === "@")
      : `${value ?? ""}` === unquoted(wanted);
  return isMet !== !!isNegated;
}

function fitsWords(node, words) {
  const start = words.lastIndexOf(">") + 1;
  const [role, ...rest] = words.slice(start);
  if (!node || (role !== "*" && role !== node.role) || !rest.every((word) => meets(node, word))) return false;
  if (!start) return true;
  for (let outer = node.parent; outer; outer = outer.parent)
    if (fitsWords(outer, words.slice(0, start - 1))) return true;
  return false;
}

export const fits = (node, description) => fitsWords(node, description.match(WORD));

/** The tree as text, for the message of a test that fails. */
export function printTree({ nodes, focus }) {
  const depth = ({ parent }) => (parent ? depth(parent) + 1 : 0);
  const line = (node) => {
    const states = Object.entries(node.states).filter(([, value]) => value !== undefined && value !== "");
    const words = [node.role, `"${node.name}"`, ...states.map(([key, value]) => `${key}=${value}`)];
    return `${node === focus ? "→" : " "}${" ".repeat(depth(node))}${words.join(" ")}`;
  };
  return nodes
    .filter(({ role, name, parent }) => role !== "StaticText" || name !== parent.name)
    .map(line)
    .join("\n");
}
