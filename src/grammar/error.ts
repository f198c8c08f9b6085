export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A mistake in a grammar or a table. The message starts with file, line and column. */
export class GrammarError extends Error {
  readonly position: Position;
  readonly problem: string;

  constructor(position: Position, problem: string) {
    super(`${position.file}:${position.line}:${position.column}: ${problem}`);
    this.name = "GrammarError";
    this.position = position;
    this.problem = problem;
  }
}
