import { barKind } from "../families/bar/kind.js";
import { menubar } from "../families/bar/menubar.js";

export default barKind(menubar, { typeahead: "boolean" });
