export * from "./api.js";
export type { Root } from "./core/contract.js";
export type * from "./core/declaration.js";
