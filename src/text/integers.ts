const BLOCK = 1 << 18;

let block = new ArrayBuffer(0);
let used = 0;

/** Small arrays are cut from a shared block, as Node does for Buffers, since each allocation is slow. Returns the offset. */
function cut(length: number): number {
  const size = (length + 3) & ~3;
  if (used + size > block.byteLength) {
    block = new ArrayBuffer(BLOCK);
    used = 0;
  }
  used += size;
  return used - size;
}

/** Zeroed, like a new array. Within `recycling`, it lasts only as long as that call. */
export function integers(length: number): Int32Array {
  if (length * 4 > BLOCK / 4) return new Int32Array(length);
  const offset = cut(length * 4);
  return new Int32Array(block, offset, length);
}

/** As `integers`. */
export function bytes(length: number): Uint8Array {
  if (length > BLOCK / 4) return new Uint8Array(length);
  const offset = cut(length);
  return new Uint8Array(block, offset, length);
}

/** The small arrays that `run` asks for are used again after it, which keeps them in the processor's cache: none may outlive it. */
export function recycling<Result>(run: () => Result): Result {
  const [first, start] = [block, used];
  const result = run();
  const from = block === first ? start : 0;
  new Uint8Array(block, from, used - from).fill(0);
  used = from;
  return result;
}

export function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
