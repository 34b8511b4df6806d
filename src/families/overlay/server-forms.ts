/** The chunk for an overlay that the server fills, or that closes by the server's answer. */
import { closesOnSuccess } from "./closes-on-success.js";
import { keepsFailedForm } from "./failed-posts.js";
import { submitsOnce } from "./own-submits.js";
import { followsRemote } from "./remote.js";

export default [followsRemote, submitsOnce, keepsFailedForm, closesOnSuccess];
