/** The calendars other than the Gregorian, in a chunk of their own. */
import { createCalendar } from "@internationalized/date";

export { createCalendar };

export default [];
