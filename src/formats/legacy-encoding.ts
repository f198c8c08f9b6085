type Decode = (bytes: Buffer, encoding: string) => string;

export const USUAL_LEGACY = "Windows-1252";
/** What Windows in other regions, Excel for Mac and MS-DOS write. */
const RIVALS = ["GBK", "Shift_JIS", "EUC-KR", "Big5", "Windows-1251", "macintosh", "cp850"];
const SAMPLE_BYTES = 20_000;
const LEAST_GAIN = 2;

/** What is odd in a text decoded wrongly, and how odd. Each rule matches one character. */
const ODDITIES: [RegExp, number][] = [
  [/[\x80-\x9f\ufffd\p{Co}]/gu, 3],
  [/(?<=\p{Ll})[À-ÖØ-ÞŒŠŽŸ]/gu, 2],
  [/(?<=[À-ÿ]{2})[À-ÿ]/gu, 1],
  [/[¤¦¨¬¯´¶¸ƒˆ˜‚„†‡‹›\u2200-\u25ff\uff61-\uff9f]/gu, 2],
  [/(?<=\p{L})[¡-¬®-³µ¹-¿×÷«»“”•‰™€](?=\p{L})|(?<=[¡-¿])[¡-¿À-ÿ]/gu, 1],
  [/(?<=[a-z])[\u0370-\u1fff\u3040-\ud7ff]|[\u0370-\u1fff\u3040-\ud7ff](?=[a-z])/giu, 2],
  [/[\u0370-\u1fff\u3040-\ud7ff]/gu, 0.25],
];

function oddityOf(text: string): number {
  return ODDITIES.reduce((sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0), 0);
}

/** The encoding of bytes that are not UTF-8 and declare none: `current`, unless another reads far better. */
export function likeliestEncoding(bytes: Buffer, current: string, decode: Decode): string {
  const oddityIn = (encoding: string): number => oddityOf(decode(bytes.subarray(0, SAMPLE_BYTES), encoding));
  const oddity = oddityIn(current);
  if (oddity < LEAST_GAIN) return current;
  const [best] = [USUAL_LEGACY, ...RIVALS]
    .map((encoding) => ({ encoding, oddity: oddityIn(encoding) }))
    .sort((a, b) => a.oddity - b.oddity);
  return best.oddity <= Math.min(oddity / 2, oddity - LEAST_GAIN) ? best.encoding : current;
}
