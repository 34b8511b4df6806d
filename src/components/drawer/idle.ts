export { idleSheet as default } from "../../families/overlay/idle-sheet.js";
