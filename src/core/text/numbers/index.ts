/**
 * The one reader for numbers. It answers with plain decimals such as "-1234.50", which are strings so that no digit is
 * lost: an optional minus, ASCII digits, and perhaps a point with more digits.
 */
export {
  addDecimals,
  compareDecimals,
  decimalOf,
  movePoint,
  multiplyDecimals,
  remainderOf,
  shortestDecimal,
} from "./decimal.js";
export { marksOf } from "./marks.js";
export { type NumberProblem, readNumber } from "./read.js";
export {
  formatOfSample,
  PLAIN_FORMAT,
  type PrintedNumber,
  readPrintedNumber,
  type ValueFormat,
  writeNumber,
} from "./value-format.js";
