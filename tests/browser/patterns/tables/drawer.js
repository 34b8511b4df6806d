import { sheetTable } from "../sheet-table.js";

export default sheetTable("drawer");
