/** The chunk for an overlay that the server fills, or that closes by the server's answer. */
import { closesOnSuccess } from "./closes-on-success.js";
import { followsRemote } from "./remote.js";

export default [followsRemote, closesOnSuccess];
