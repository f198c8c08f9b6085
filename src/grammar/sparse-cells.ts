const BLOCK_BITS = 5;
const BLOCK = 1 << BLOCK_BITS;

/** A table of bytes, all 0 at first, that takes memory only for the blocks of a row that have been written. */
export class SparseCells {
  private readonly blocksInRow: number;
  /** By row and block: where the block starts in `bytes`. The block at 0 stands for all that are still blank. */
  private starts: Int32Array;
  private bytes = new Uint8Array(1 << 16);
  private used = BLOCK;

  constructor(columns: number) {
    this.blocksInRow = (columns >> BLOCK_BITS) + 1;
    this.starts = new Int32Array(256 * this.blocksInRow);
  }

  makeRoomFor(row: number): void {
    if ((row + 1) * this.blocksInRow <= this.starts.length) return;
    const starts = new Int32Array(this.starts.length * 2);
    starts.set(this.starts);
    this.starts = starts;
  }

  get(row: number, column: number): number {
    return this.bytes[this.starts[row * this.blocksInRow + (column >> BLOCK_BITS)] + (column & (BLOCK - 1))];
  }

  set(row: number, column: number, value: number): void {
    const block = row * this.blocksInRow + (column >> BLOCK_BITS);
    if (this.starts[block] === 0) {
      if (this.used === this.bytes.length) {
        const bytes = new Uint8Array(this.used * 2);
        bytes.set(this.bytes);
        this.bytes = bytes;
      }
      this.starts[block] = this.used;
      this.used += BLOCK;
    }
    this.bytes[this.starts[block] + (column & (BLOCK - 1))] = value;
  }
}
