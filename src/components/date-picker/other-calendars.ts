/** The calendars other than the Gregorian, in a chunk of their own. */
import { createCalendar } from "@internationalized/date";
import { calendars } from "./locale.js";

calendars.create = createCalendar;

export default [];
