const UNITS: Record<string, number> = { "": 0, k: 1, m: 2, g: 3 };

/** Bytes, or a size such as `5 MB` or `500KiB`. */
export function parseSize(text: string): number | undefined {
  const [, digits, prefix = "", binary] = text.toLowerCase().match(/^(\d*\.?\d+)\s*(?:([kmg])(i)?)?b?$/) ?? [];
  return digits ? Math.round(Number(digits) * (binary ? 1024 : 1000) ** (UNITS[prefix] as number)) : undefined;
}
