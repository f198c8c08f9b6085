/** Reads ahead until `size` is reached. Returns those first pieces, and the whole stream with them put back. */
export async function peek<Piece extends { length: number }>(
  stream: AsyncIterable<Piece>,
  size: number,
): Promise<{ first: Piece[]; all: AsyncIterable<Piece> }> {
  const iterator = stream[Symbol.asyncIterator]();
  const first: Piece[] = [];
  for (let seen = 0; seen < size; ) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    seen += next.value.length;
  }
  async function* all(): AsyncIterable<Piece> {
    yield* first;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { first, all: all() };
}
