/** Keeps the state in a cookie, where a server can read it too. `src/early.ts` needs this, so it imports no code. */
import type { SidebarState } from "./types.js";

const YEAR = 365 * 24 * 60 * 60;

function nameOf(host: Element): string {
  const id = host.getAttribute("id");
  return id ? `pw-sidebar-${encodeURIComponent(id)}` : "pw-sidebar";
}

export function readState(host: Element): SidebarState | undefined {
  try {
    const cookies = host.ownerDocument.cookie.split("; ");
    return (["collapsed", "expanded"] as const).find((state) => cookies.includes(`${nameOf(host)}=${state}`));
  } catch {
    // A sandboxed frame has no cookies.
    return undefined;
  }
}

export function writeState(host: Element, state: SidebarState): void {
  try {
    host.ownerDocument.cookie = `${nameOf(host)}=${state}; Path=/; Max-Age=${YEAR}; SameSite=Lax`;
  } catch {
    // The state then lasts as long as the host.
  }
}
