const INITIAL_SLOTS = 1 << 16;

/**
 * Gives each distinct spelling a small integer, so that whatever is known of a word is worked out once and then found
 * by index. A word that has been seen before costs no allocation.
 */
export class WordTypes {
  readonly forms: string[] = [];
  private hashes: number[] = [];
  private slots = new Int32Array(INITIAL_SLOTS).fill(-1);

  /** `hash` is the caller's, which has just walked the same characters. */
  intern(text: string, start: number, end: number, hash: number): number {
    const mask = this.slots.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    for (let type = this.slots[slot]; type >= 0; type = this.slots[slot]) {
      if (this.hashes[type] === hash && spells(this.forms[type], text, start, end)) return type;
      slot = (slot + 1) & mask;
    }
    const type = this.forms.length;
    this.forms.push(detached(text.slice(start, end)));
    this.hashes.push(hash);
    this.slots[slot] = type;
    if (type * 2 > mask) this.grow();
    return type;
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 2).fill(-1);
    const mask = this.slots.length - 1;
    this.hashes.forEach((hash, type) => {
      let slot = (hash ^ (hash >>> 15)) & mask;
      while (this.slots[slot] >= 0) slot = (slot + 1) & mask;
      this.slots[slot] = type;
    });
  }
}

function spells(form: string, text: string, start: number, end: number): boolean {
  if (form.length !== end - start) return false;
  for (let at = start; at < end; at++) if (form.charCodeAt(at - start) !== text.charCodeAt(at)) return false;
  return true;
}

/** V8 makes a long slice a view that would keep the whole article alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice, "utf16le").toString("utf16le");
}
