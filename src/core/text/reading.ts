/**
 * What every reader of text answers: the value that the text means, or why it has none. A reader never guesses, and
 * needs no DOM. `problem` names the cause, from which the field words its message.
 */
export type Reading<Value, Problem extends string = string> =
  | { value: Value; problem?: undefined }
  | {
      value?: undefined;
      problem: Problem;
      /** For text that can be read in several ways, each of them. */
      candidates?: Value[];
    };
