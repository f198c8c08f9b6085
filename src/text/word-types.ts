/** A slot is the two halves of a key, then the type plus one. */
const SLOT_SIZE = 4;
const TYPE = 2;
/** So that no text can be written to make its words collide. */
const SEED = (Math.random() * 2 ** 31) | 1;

/**
 * Gives each distinct spelling a small integer, so that whatever is known of a word is worked out once and then found
 * by index. A word that has been seen before costs no allocation.
 */
export class WordTypes {
  readonly forms: string[] = [];
  private slots = new Int32Array(SLOT_SIZE << 14);

  /** For a word of up to eight characters of Latin-1, which the caller has packed in two integers, `low` not being 0. */
  internShort(text: string, start: number, end: number, low: number, high: number): number {
    const { slots } = this;
    let slot = slotOf(low, high, slots.length);
    for (; slots[slot + TYPE] !== 0; slot = (slot + SLOT_SIZE) & (slots.length - 1))
      if (slots[slot] === low && slots[slot + 1] === high) return slots[slot + TYPE] - 1;
    return this.add(slot, low, high, text.slice(start, end));
  }

  /** For any other word. `codes` are those of the text. */
  internLong(text: string, codes: Uint16Array, start: number, end: number): number {
    const { slots } = this;
    let hash = SEED;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ codes[at], 0x9e3779b1);
    let slot = slotOf(0, hash, slots.length);
    for (; slots[slot + TYPE] !== 0; slot = (slot + SLOT_SIZE) & (slots.length - 1)) {
      const type = slots[slot + TYPE] - 1;
      if (slots[slot] === 0 && slots[slot + 1] === hash && spells(this.forms[type], codes, start, end)) return type;
    }
    return this.add(slot, 0, hash, detached(text.slice(start, end)));
  }

  private add(slot: number, low: number, high: number, form: string): number {
    put(this.slots, slot, low, high, this.forms.push(form));
    if (this.forms.length * SLOT_SIZE * 2 > this.slots.length) this.grow();
    return this.forms.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + TYPE] === 0) continue;
      let slot = slotOf(old[from], old[from + 1], slots.length);
      while (slots[slot + TYPE] !== 0) slot = (slot + SLOT_SIZE) & (slots.length - 1);
      put(slots, slot, old[from], old[from + 1], old[from + TYPE]);
    }
    this.slots = slots;
  }
}

function slotOf(low: number, high: number, length: number): number {
  const mixed = Math.imul(low, SEED) ^ Math.imul(high ^ (low >>> 16), 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> 6) & (length - SLOT_SIZE);
}

function put(slots: Int32Array, slot: number, low: number, high: number, type: number): void {
  slots[slot] = low;
  slots[slot + 1] = high;
  slots[slot + TYPE] = type;
}

function spells(form: string, codes: Uint16Array, start: number, end: number): boolean {
  if (form.length !== end - start) return false;
  for (let at = start; at < end; at++) if (form.charCodeAt(at - start) !== codes[at]) return false;
  return true;
}

/** V8 makes a long slice a view that would keep the whole article alive. */
function detached(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice, "utf16le").toString("utf16le");
}
