import { chargeSteps } from "../limits/budget.js";

/**
 * Matches two characters that never form one grapheme: Latin, Greek and Cyrillic without combining marks,
 * punctuation, kana, ideographs and Hangul syllables. This test is many times faster than a segmenter.
 */
const SEPARATE =
  /^[\n -\u02ff\u0370-\u0482\u2010-\u2027\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3]{2}$/;
const SEGMENT_STEPS = 50;

let segmenter: Intl.Segmenter | undefined;

/**
 * Returns where the grapheme that holds `offset` starts. A grapheme is what a reader takes for one character.
 */
export function graphemeStart(text: string, offset: number): number {
  if (offset === 0 || offset >= text.length || SEPARATE.test(text.slice(offset - 1, offset + 1)))
    return offset;
  chargeSteps(SEGMENT_STEPS + offset);
  segmenter ??= new Intl.Segmenter("en");
  // Nothing after the next character decides a boundary, and the segmenter copies all that it is given.
  return (segmenter.segment(text.slice(0, offset + 2)).containing(offset) as Intl.SegmentData).index;
}
