export * from "./api.js";
export type { Root } from "./core/contract.js";
export type * from "./core/declaration.js";
export { formatMessage, loadMessages, type MessageContext, renderMessage } from "./core/messages/public.js";
