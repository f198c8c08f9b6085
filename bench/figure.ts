/** What a section of the benchmark is given, and what it reports. */

export interface Setup {
  /** Files of real news, in any format that `ingest` reads. */
  readonly files: readonly string[];
  /** Multiplies the sizes of generated bases and the length of loads: 1 for the documented figures. */
  readonly scale: number;
  /** A folder shared by the sections of one run, which the embedded server can reach. */
  readonly scratch: string;
}

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly target?: { readonly atLeast: number } | { readonly atMost: number };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
