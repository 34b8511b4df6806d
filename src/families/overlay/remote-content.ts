/** Marks a `remote` part whose content has been shown. */
export const SHOWN = "data-partwise-shown";

const isContent = (node: Node): boolean =>
  node.nodeType === Node.TEXT_NODE
    ? !!node.textContent?.trim()
    : node.nodeType === Node.ELEMENT_NODE && !/^(script|template|style)$/i.test(node.nodeName);

/** The first thing to show in a `remote` part, if the server has put any there. */
export const firstLoaded = (remote: Element): Node | undefined => [...remote.childNodes].find(isContent);
