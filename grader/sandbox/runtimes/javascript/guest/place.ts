/** Where a string lies in one of the call's string arguments. `source` is negative for any other string. */
export interface Place {
  source: number;
  index: number;
}
