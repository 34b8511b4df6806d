/** Reads a toast's options as servers and scripts send them. */
import type { Options } from "@zag-js/toast";
import { parseBoolean } from "../../core/runtime/options.js";

/** The levels of Rails, Django, Laravel and Bootstrap. */
const TYPES: Record<string, string> = {
  notice: "success",
  status: "success",
  alert: "error",
  danger: "error",
  debug: "info",
};

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? `${value}`.trim() : undefined;

function millisecondsOf(value: unknown, name: string): number | undefined {
  if (value == null || value === "") return;
  if (Number(value) >= 0) return Number(value);
  throw new Error(`a toast's ${name} is "${value}"; expected milliseconds`);
}

/** Only what is given is in the result, so that it can also update a toast. */
export function toastOptions(input: unknown): Options {
  const given = (input && typeof input === "object" ? input : { title: input }) as Record<string, unknown>;
  const type = textOf(given.type ?? given.level)?.toLowerCase() || undefined;
  const duration = millisecondsOf(given.duration, "duration");
  const { label, onClick } = Object(given.action) as Record<string, unknown>;
  const options = {
    id: textOf(given.id) || undefined,
    title: textOf(given.title ?? given.message ?? given.value),
    description: textOf(given.description),
    type: type && Object.hasOwn(TYPES, type) ? TYPES[type] : type,
    // JSON has no Infinity.
    duration: duration === 0 ? Number.POSITIVE_INFINITY : duration,
    removeDelay: millisecondsOf(given.removeDelay, "removeDelay"),
    closable: given.closable == null ? undefined : parseBoolean(`${given.closable}`),
    priority: given.priority,
    meta: given.meta,
    action: textOf(label) && { label: textOf(label), onClick: typeof onClick === "function" ? onClick : undefined },
    onStatusChange: typeof given.onStatusChange === "function" ? given.onStatusChange : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
