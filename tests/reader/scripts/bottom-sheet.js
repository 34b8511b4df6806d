import { sheetScript } from "../sheet-script.js";

export default sheetScript("bottom-sheet");
