;; Plays a tape into UTF-8: copies its constants, escapes and encodes its texts, and prints its numbers.
;; layout.ts describes the tape and the tables. player.ts does the same work in JavaScript.
;;
;; Most stores write a whole vector or word, of which only a part is wanted. The next store overwrites the rest.
;; Nothing checks bounds, because the layout has room for the longest output of the longest tape.
(module
  (import "layout" "URL_PATH" (global $URL_PATH i32))
  (import "layout" "INTEGER" (global $INTEGER i32))
  (import "layout" "TRIMMED" (global $TRIMMED i32))
  (import "layout" "SHUFFLES" (global $SHUFFLES i32))
  (import "layout" "CLASSES" (global $CLASSES i32))
  (import "layout" "REPLACEMENTS" (global $REPLACEMENTS i32))
  (import "layout" "ENTRIES" (global $ENTRIES i32))
  (import "layout" "STRING" (global $STRING i32))
  (import "host" "memory" (memory 1))

  ;; Constant vectors lie at these addresses. Loading one is faster than the instructions that V8 builds it with.
  (global $LOW_BYTE i32 (i32.const 0))
  (global $LOW_HALF i32 (i32.const 16))
  (global $SURROGATE i32 (i32.const 32))
  (global $MIDDLE_BITS i32 (i32.const 48))
  (global $LEAD_MARKS i32 (i32.const 64))
  (global $MIDDLE_MARK i32 (i32.const 80))
  (global $TAIL_BITS i32 (i32.const 96))
  (global $TAIL_MARK i32 (i32.const 112))
  (global $BIT_OF_HALF i32 (i32.const 128))

  (start $storeVectors)
  (func $storeVectors
    (v128.store (global.get $LOW_BYTE) (i16x8.splat (i32.const 0xff)))
    (v128.store (global.get $LOW_HALF) (i8x16.splat (i32.const 15)))
    (v128.store (global.get $SURROGATE) (i16x8.splat (i32.const 0x1b)))
    (v128.store (global.get $MIDDLE_BITS) (i16x8.splat (i32.const 0x3f00)))
    (v128.store (global.get $LEAD_MARKS) (i16x8.splat (i32.const 0xc0e0)))
    (v128.store (global.get $MIDDLE_MARK) (i16x8.splat (i32.const 0x4000)))
    (v128.store (global.get $TAIL_BITS) (i16x8.splat (i32.const 0x3f)))
    (v128.store (global.get $TAIL_MARK) (i16x8.splat (i32.const 0x80)))
    (v128.store (global.get $BIT_OF_HALF) (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)))

  ;; The output ended at this address after the last high surrogate that had no low one beside it.
  (global $afterHigh (mut i32) (i32.const 0))

  ;; Plays the first $words words of the entries to $out, and returns where the output ends.
  ;; The result is negative if the output ends in a high surrogate, which the next tape may complete.
  (func (export "play") (param $words i32) (param $out i32) (result i32)
    (local $entry i32) (local $lastEntry i32) (local $kind i32) (local $value i32)
    (local $from i32) (local $end i32) (local $text i32)
    (local $left i32) (local $count i32) (local $stops i32) (local $wide i32) (local $wider i32)
    (local $units v128) (local $bytes v128) (local $isWide v128) (local $isWider v128)
    (local $lead v128) (local $tail v128) (local $replacement i64)

    (global.set $afterHigh (i32.const 0))
    (local.set $text (global.get $STRING))
    (local.set $entry (global.get $ENTRIES))
    (local.set $lastEntry (i32.add (local.get $entry) (i32.shl (local.get $words) (i32.const 2))))

    (block $played (loop $entries
      (br_if $played (i32.ge_u (local.get $entry) (local.get $lastEntry)))
      (local.set $from (i32.and (i32.load (local.get $entry)) (i32.const -16)))
      (local.set $kind (i32.and (i32.load (local.get $entry)) (i32.const 15)))
      (local.set $value (i32.load offset=4 (local.get $entry)))
      (local.set $entry (i32.add (local.get $entry) (i32.const 8)))

      ;; The constant is copied 32 bytes a step.
      (local.set $end (i32.add (local.get $out) (i32.load (local.get $from))))
      (loop $copy
        (v128.store (local.get $out) (v128.load offset=4 (local.get $from)))
        (v128.store offset=16 (local.get $out) (v128.load offset=20 (local.get $from)))
        (local.set $from (i32.add (local.get $from) (i32.const 32)))
        (br_if $copy (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 32))) (local.get $end))))
      (local.set $out (local.get $end))

      (if (i32.ge_u (local.get $kind) (global.get $INTEGER)) (then
        (local.set $out (call $number (local.get $out) (local.get $kind) (local.get $value)))
        (br $entries)))

      (br_if $entries (i32.eqz (local.get $value)))
      (local.set $end (i32.add (local.get $text) (i32.shl (local.get $value) (i32.const 1))))
      (if (i32.ge_u (local.get $kind) (global.get $URL_PATH)) (then
        (local.set $out (call $url (local.get $out) (local.get $text) (local.get $end) (local.get $kind)))
        (local.set $text (local.get $end))
        (br $entries)))

      (loop $scan
        (local.set $left (i32.shr_u (i32.sub (local.get $end) (local.get $text)) (i32.const 1)))

        ;; Sixteen units become bytes. Those beyond ASCII get their top bit set, whatever their low byte is.
        (local.set $units (v128.load (local.get $text)))
        (local.set $bytes (i8x16.narrow_i16x8_u
          (i16x8.min_u (local.get $units) (v128.load (global.get $LOW_BYTE)))
          (i16x8.min_u (v128.load offset=16 (local.get $text)) (v128.load (global.get $LOW_BYTE)))))
        (v128.store (local.get $out) (local.get $bytes))

        ;; A byte's low four bits look up the one character with such bits that this kind escapes.
        (local.set $stops (i8x16.bitmask (i8x16.eq (local.get $bytes) (i8x16.swizzle
          (v128.load (i32.add (global.get $CLASSES) (i32.shl (local.get $kind) (i32.const 4))))
          (v128.and (local.get $bytes) (v128.load (global.get $LOW_HALF)))))))
        (local.set $wide (i8x16.bitmask (local.get $bytes)))
        (local.set $count (i32.ctz (i32.or (i32.or (local.get $stops) (local.get $wide)) (i32.const 0x10000))))

        ;; The text ends before anything needs work.
        (if (i32.ge_u (local.get $count) (local.get $left)) (then
          (local.set $out (i32.add (local.get $out) (local.get $left)))
          (local.set $text (local.get $end))
          (br $entries)))
        ;; Adding constants lets the processor start on the next step before it has finished this one.
        (if (i32.eq (local.get $count) (i32.const 16)) (then
          (local.set $out (i32.add (local.get $out) (i32.const 16)))
          (local.set $text (i32.add (local.get $text) (i32.const 32)))
          (br $scan)))

        ;; The first stop is an ASCII character that has to be escaped.
        (if (i32.eqz (i32.and (i32.shr_u (local.get $wide) (local.get $count)) (i32.const 1))) (then
          (local.set $out (i32.add (local.get $out) (local.get $count)))
          (local.set $text (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))
          (local.set $replacement (i64.load (i32.add (global.get $REPLACEMENTS) (i32.shl
            (i32.add (i32.shl (local.get $kind) (i32.const 8)) (i32.load16_u (local.get $text)))
            (i32.const 3)))))
          (i64.store (local.get $out) (local.get $replacement))
          (local.set $out (i32.add (local.get $out) (i32.wrap_i64 (i64.shr_u (local.get $replacement) (i64.const 56)))))
          (local.set $text (i32.add (local.get $text) (i32.const 2)))
          (br $scan)))

        ;; Eight units are encoded at once, and kept as far as the next escape, surrogate or end.
        (local.set $stops (i32.or (i32.and (local.get $stops) (i32.xor (local.get $wide) (i32.const -1))) (i16x8.bitmask
          (i16x8.eq (i16x8.shr_u (local.get $units) (i32.const 11)) (v128.load (global.get $SURROGATE))))))
        (if (i32.and (local.get $stops) (i32.const 1)) (then
          (call $surrogate (local.get $out) (local.get $text) (local.get $end))
          (local.set $text)
          (local.set $out)
          (br $scan)))

        ;; A wide unit takes two bytes or more, and a wider one takes three.
        (local.set $isWide (i16x8.gt_s (i16x8.shr_u (local.get $units) (i32.const 7)) (v128.const i64x2 0 0)))
        (local.set $isWider (i16x8.gt_s (i16x8.shr_u (local.get $units) (i32.const 11)) (v128.const i64x2 0 0)))
        (local.set $wide (i32.and (local.get $wide) (i32.const 255)))
        (local.set $wider (i16x8.bitmask (local.get $isWider)))
        ;; Each unit is spread over three bytes, of which a shuffle keeps the last one, two or three.
        (local.set $lead (v128.or
          (v128.or (i16x8.shr_u (local.get $units) (i32.const 12))
            (v128.and (i16x8.shl (local.get $units) (i32.const 2)) (v128.load (global.get $MIDDLE_BITS))))
          (v128.xor (v128.load (global.get $LEAD_MARKS)) (v128.and (local.get $isWider) (v128.load (global.get $MIDDLE_MARK))))))
        (local.set $tail (v128.bitselect
          (v128.or (v128.and (local.get $units) (v128.load (global.get $TAIL_BITS))) (v128.load (global.get $TAIL_MARK)))
          (local.get $units) (local.get $isWide)))
        (local.set $from (i32.or (i32.and (local.get $wide) (i32.const 15))
          (i32.shl (i32.and (local.get $wider) (i32.const 15)) (i32.const 4))))
        (v128.store (local.get $out) (i8x16.swizzle
          (i8x16.shuffle 0 1 16 17 2 3 18 19 4 5 20 21 6 7 22 23 (local.get $lead) (local.get $tail))
          (v128.load (i32.add (global.get $SHUFFLES) (i32.shl (local.get $from) (i32.const 4))))))
        (v128.store offset=4 (i32.add (local.get $out) (i32.popcnt (local.get $from))) (i8x16.swizzle
          (i8x16.shuffle 8 9 24 25 10 11 26 27 12 13 28 29 14 15 30 31 (local.get $lead) (local.get $tail))
          (v128.load (i32.add (global.get $SHUFFLES) (i32.or (i32.and (local.get $wide) (i32.const 0xf0))
            (i32.shl (i32.and (local.get $wider) (i32.const 0xf0)) (i32.const 4)))))))

        ;; From here on, $wide has a bit for each byte that the units take beyond their first.
        (local.set $wide (i32.or (local.get $wide) (i32.shl (local.get $wider) (i32.const 8))))
        (local.set $stops (i32.or (i32.and (local.get $stops) (i32.const 255))
          (select (i32.shl (i32.const 1) (local.get $left)) (i32.const 0) (i32.le_u (local.get $left) (i32.const 8)))))
        (if (i32.eqz (local.get $stops)) (then
          (local.set $out (i32.add (local.get $out) (i32.add (i32.popcnt (local.get $wide)) (i32.const 8))))
          (local.set $text (i32.add (local.get $text) (i32.const 16)))
          (br $scan)))
        (local.set $count (i32.ctz (local.get $stops)))
        (local.set $out (i32.add (i32.add (local.get $out) (local.get $count)) (i32.popcnt (i32.and (local.get $wide)
          (i32.sub (i32.shl (i32.const 0x101) (local.get $count)) (i32.const 0x101))))))
        (local.set $text (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))
        (br_if $scan (i32.lt_u (local.get $text) (local.get $end))))
      (br $entries)))

    (select (i32.sub (i32.const 0) (local.get $out)) (local.get $out) (i32.eq (local.get $out) (global.get $afterHigh))))

  ;; Writes the surrogate at $text, with its other half if there is one. Returns the next $out and $text.
  (func $surrogate (param $out i32) (param $text i32) (param $end i32) (result i32 i32)
    (local $unit i32) (local $point i32)
    (local.set $unit (i32.load16_u (local.get $text)))
    (local.set $point (call $codePoint (local.get $text) (local.get $end)))
    (if (i32.ne (local.get $point) (i32.const 0xfffd)) (then
      (i32.store (local.get $out) (call $utf8 (local.get $point)))
      (return (i32.add (local.get $out) (i32.const 4)) (i32.add (local.get $text) (i32.const 4)))))

    ;; The value before this one ended in the high half, so its U+FFFD is overwritten.
    (if (i32.and (i32.ge_u (local.get $unit) (i32.const 0xdc00)) (i32.eq (local.get $out) (global.get $afterHigh))) (then
      (i32.store (i32.sub (local.get $out) (i32.const 3))
        (call $utf8 (call $codePoint (i32.sub (local.get $text) (i32.const 2)) (local.get $end))))
      (return (i32.add (local.get $out) (i32.const 1)) (i32.add (local.get $text) (i32.const 2)))))

    (i32.store (local.get $out) (call $utf8 (local.get $point)))
    (local.set $out (i32.add (local.get $out) (i32.const 3)))
    (if (i32.lt_u (local.get $unit) (i32.const 0xdc00)) (then (global.set $afterHigh (local.get $out))))
    (local.get $out) (i32.add (local.get $text) (i32.const 2)))

  ;; Percent-encodes a text, and returns the next $out.
  (func $url (param $out i32) (param $text i32) (param $end i32) (param $kind i32) (result i32)
    (local $bytes v128) (local $count i32) (local $left i32) (local $point i32)
    (loop $scan
      (local.set $bytes (i8x16.narrow_i16x8_u
        (i16x8.min_u (v128.load (local.get $text)) (v128.load (global.get $LOW_BYTE)))
        (i16x8.min_u (v128.load offset=16 (local.get $text)) (v128.load (global.get $LOW_BYTE)))))
      (v128.store (local.get $out) (local.get $bytes))

      ;; A byte's low half picks a byte of the class, and its high half a bit of that. The bit is 0 beyond ASCII.
      (local.set $count (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (i8x16.eq (v128.const i64x2 0 0) (v128.and
        (i8x16.swizzle
          (v128.load (i32.add (global.get $CLASSES) (i32.shl (local.get $kind) (i32.const 4))))
          (v128.and (local.get $bytes) (v128.load (global.get $LOW_HALF))))
        (i8x16.swizzle
          (v128.load (global.get $BIT_OF_HALF))
          (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (v128.load (global.get $LOW_HALF))))))))))
      (local.set $left (i32.shr_u (i32.sub (local.get $end) (local.get $text)) (i32.const 1)))
      (if (i32.ge_u (local.get $count) (local.get $left)) (then (return (i32.add (local.get $out) (local.get $left)))))
      (local.set $out (i32.add (local.get $out) (local.get $count)))
      (local.set $text (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))
      (br_if $scan (i32.eq (local.get $count) (i32.const 16)))

      (local.set $point (call $codePoint (local.get $text) (local.get $end)))
      (local.set $text (i32.add (local.get $text)
        (select (i32.const 4) (i32.const 2) (i32.gt_u (local.get $point) (i32.const 0xffff)))))
      (local.set $point (call $utf8 (local.get $point)))
      (loop $write
        (i32.store8 (local.get $out) (i32.const 0x25)) ;; %
        (i32.store8 offset=1 (local.get $out) (call $hexDigit (i32.shr_u (local.get $point) (i32.const 4))))
        (i32.store8 offset=2 (local.get $out) (call $hexDigit (local.get $point)))
        (local.set $out (i32.add (local.get $out) (i32.const 3)))
        (br_if $write (local.tee $point (i32.shr_u (local.get $point) (i32.const 8)))))
      (br $scan))
    (unreachable))

  ;; Returns the code point at $text. That of a lone surrogate is U+FFFD.
  (func $codePoint (param $text i32) (param $end i32) (result i32)
    (local $unit i32) (local $next i32)
    (local.set $unit (i32.load16_u (local.get $text)))
    (local.set $next (i32.load16_u offset=2 (local.get $text)))
    (if (i32.ne (i32.shr_u (local.get $unit) (i32.const 11)) (i32.const 0x1b)) (then (return (local.get $unit))))
    (select
      (i32.sub (i32.add (i32.shl (local.get $unit) (i32.const 10)) (local.get $next)) (i32.const 0x35fdc00))
      (i32.const 0xfffd)
      (i32.and (i32.lt_u (i32.add (local.get $text) (i32.const 2)) (local.get $end)) (i32.and
        (i32.lt_u (local.get $unit) (i32.const 0xdc00))
        (i32.eq (i32.shr_u (local.get $next) (i32.const 10)) (i32.const 0x37))))))

  ;; Returns the UTF-8 of a code point, with the first byte lowest.
  (func $utf8 (param $point i32) (result i32)
    (local $bytes i32) (local $tooHigh i32)
    (if (i32.lt_u (local.get $point) (i32.const 0x80)) (then (return (local.get $point))))
    ;; $tooHigh has the bits that do not fit the first byte. Each further byte leaves that one bit less.
    (local.set $tooHigh (i32.const 0xffffffc0))
    (loop $gather
      (local.set $bytes (i32.or (i32.shl (local.get $bytes) (i32.const 8))
        (i32.or (i32.and (local.get $point) (i32.const 0x3f)) (i32.const 0x80))))
      (local.set $point (i32.shr_u (local.get $point) (i32.const 6)))
      (local.set $tooHigh (i32.shr_s (local.get $tooHigh) (i32.const 1)))
      (br_if $gather (i32.and (local.get $point) (local.get $tooHigh))))
    (i32.or (i32.shl (local.get $bytes) (i32.const 8))
      (i32.or (local.get $point) (i32.and (i32.shl (local.get $tooHigh) (i32.const 1)) (i32.const 0xff)))))

  ;; Returns the capital hexadecimal digit of the low four bits.
  (func $hexDigit (param $bits i32) (result i32)
    (local.set $bits (i32.and (local.get $bits) (i32.const 15)))
    (i32.add (local.get $bits) (select (i32.const 48) (i32.const 55) (i32.lt_u (local.get $bits) (i32.const 10)))))

  ;; Prints $value with the decimals that $kind stands for, and returns the next $out.
  (func $number (param $out i32) (param $kind i32) (param $value i32) (result i32)
    (local $digits i64) (local $high i64) (local $head i32) (local $skipped i32) (local $places i32)
    (if (i32.lt_s (local.get $value) (i32.const 0)) (then
      (i32.store8 (local.get $out) (i32.const 0x2d)) ;; -
      (local.set $out (i32.add (local.get $out) (i32.const 1)))
      (local.set $value (i32.sub (i32.const 0) (local.get $value)))))
    ;; The ninth and tenth digits do not fit the word below.
    (if (i32.ge_u (local.get $value) (i32.const 100000000)) (then
      (local.set $head (i32.div_u (local.get $value) (i32.const 100000000)))
      (local.set $value (i32.rem_u (local.get $value) (i32.const 100000000)))
      (local.set $out (call $number (local.get $out) (global.get $INTEGER) (local.get $head)))))

    ;; Eight digits are split into halves, quarters and single bytes. Multiplying and shifting divides each part.
    (local.set $digits (i64.or
      (i64.extend_i32_u (i32.div_u (local.get $value) (i32.const 10000)))
      (i64.shl (i64.extend_i32_u (i32.rem_u (local.get $value) (i32.const 10000))) (i64.const 32))))
    (local.set $high (i64.and (i64.shr_u (i64.mul (local.get $digits) (i64.const 10486)) (i64.const 20))
      (i64.const 0x7f0000007f)))
    (local.set $digits (i64.or (local.get $high)
      (i64.shl (i64.sub (local.get $digits) (i64.mul (local.get $high) (i64.const 100))) (i64.const 16))))
    (local.set $high (i64.and (i64.shr_u (i64.mul (local.get $digits) (i64.const 103)) (i64.const 10))
      (i64.const 0x000f000f000f000f)))
    (local.set $digits (i64.or (local.get $high)
      (i64.shl (i64.sub (local.get $digits) (i64.mul (local.get $high) (i64.const 10))) (i64.const 8))))

    (local.set $places (select (i32.const 3) (i32.sub (local.get $kind) (global.get $INTEGER))
      (i32.eq (local.get $kind) (global.get $TRIMMED))))
    ;; Leading zeros are skipped, but never the digit before the point.
    (if (i32.eqz (local.get $head)) (then
      (local.set $skipped (i32.shr_u (i32.wrap_i64 (i64.ctz (i64.or (local.get $digits)
        (i64.shr_u (i64.const 0x0100000000000000) (i64.extend_i32_u (i32.shl (local.get $places) (i32.const 3)))))))
        (i32.const 3)))))
    (local.set $high (i64.or (local.get $digits) (i64.const 0x3030303030303030)))
    (i64.store (local.get $out) (i64.shr_u (local.get $high) (i64.extend_i32_u (i32.shl (local.get $skipped) (i32.const 3)))))
    (local.set $out (i32.sub (i32.add (local.get $out) (i32.const 8)) (i32.add (local.get $skipped) (local.get $places))))
    (if (i32.eqz (local.get $places)) (then (return (local.get $out))))

    (i32.store8 (local.get $out) (i32.const 0x2e)) ;; .
    (i64.store offset=1 (local.get $out)
      (i64.shr_u (local.get $high) (i64.extend_i32_u (i32.sub (i32.const 64) (i32.shl (local.get $places) (i32.const 3))))))
    (if (i32.eq (local.get $kind) (global.get $TRIMMED)) (then
      (local.set $places (i32.sub (i32.const 3) (i32.shr_u (i32.wrap_i64 (i64.clz (local.get $digits))) (i32.const 3))))))
    (i32.add (local.get $out) (i32.add (local.get $places) (i32.const 1)))))
