/** JavaScript string indexes into the text as it was given; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}
