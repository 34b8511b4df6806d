/** The build makes this module from the files in `components/`. */
declare module "partwise:kinds" {
  const kinds: Record<string, import("./core/contract.js").KindLoader>;
  export default kinds;
}

/** The names that each built-in kind knows, for `data-debug`. `flags` are the options that are booleans. */
declare module "partwise:vocabulary" {
  const vocabulary: Record<string, { options: string[]; flags: string[]; parts: string[] }>;
  export default vocabulary;
}
