const BLOCK = 1 << 16;

let block = new ArrayBuffer(0);
let used = 0;

/** A zeroed array. Small ones are cut from a shared block, as Node does for Buffers, since each allocation is slow. */
export function integers(length: number): Int32Array {
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (bytes > BLOCK / 2) return new Int32Array(length);
  if (used + bytes > block.byteLength) {
    block = new ArrayBuffer(BLOCK);
    used = 0;
  }
  used += bytes;
  return new Int32Array(block, used - bytes, length);
}
