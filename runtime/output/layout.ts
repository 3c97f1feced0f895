// This file lays out the memory in which a tape is played, which means turned into UTF-8. The kernel imports
// these addresses.
//
// A tape is a list of entries, and one string that joins the texts of all its values. An entry stands for a
// constant text and the value after it, in two 32-bit words: the constant's address plus the value's kind,
// then the value's length or its number.

/** These are the kinds of text. Each but the first is escaped by its own entry of `ESCAPERS`. */
export const VERBATIM = 0;
export const TEXT = 1;
export const ATTRIBUTE = 2;
export const SINGLE_QUOTED = 3;
export const FULLY_ESCAPED = 4;
/** From this kind on, characters beyond ASCII are percent-encoded. */
export const URL_PATH = 5;
export const URL_RELATIVE = 6;
export const URL_COMPONENT = 7;

/**
 * This kind is a whole number. The next kinds count tenths, hundredths and so on, and print all those
 * decimals.
 */
export const INTEGER = 8;
export const MAX_PLACES = 6;
/** This kind counts thousandths, and prints without trailing zeros. */
export const TRIMMED = 15;

/** A tape is played whenever it reaches one of these sizes, so that the memory never has to grow. */
export const MAX_ENTRIES = 1024;
export const MAX_TEXT_LENGTH = 24_576;

/** A longer constant is recorded in parts. */
export const MAX_CONSTANT_LENGTH = 512;

// The kernel keeps the first 256 bytes for itself.

/** Holds a vector for each kind of text, which tells the kernel what to escape. See tables.ts. */
export const CLASSES = 0x100;
/** Holds the empty constant. */
export const NOTHING = 0x200;
/** Holds two words for each kind of text, which tell the JavaScript player what to escape. See tables.ts. */
export const SPECIALS = 0x300;
/** Holds 256 vectors, each of which picks the bytes of four encoded characters. */
export const SHUFFLES = 0x400;
/**
 * Holds eight bytes for each kind of text and each byte of UTF-8: its replacement, and then the replacement's
 * length.
 */
export const REPLACEMENTS = 0x1400;
export const ENTRIES = 0x5400;
/** Holds the tape's string, as UTF-16 for the kernel and as UTF-8 for the JavaScript player. */
export const STRING = 0x7400;
/** Each constant is a 32-bit length and UTF-8, at a multiple of 16. */
export const CONSTANTS = 0x1a000;
export const OUTPUT = 0x400000;

/** Output past this address is moved out of the memory before more is played. */
export const OUTPUT_LIMIT = 0x500000;

/** This size leaves room for the longest output of one tape: 1.6 MB of constants and 0.3 MB of values. */
export const MEMORY_SIZE = 0x700000;
