const ROMAN = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
const ROMAN_LETTERS = ["IVX", "XLC", "CDM"];

export function romanNumeral(value: number): string {
  if (value <= 0 || value > 10_000) return `${value}`;
  const digits = ROMAN_LETTERS.map((letters, exponent) =>
    (ROMAN[Math.floor(value / 10 ** exponent) % 10] as string).replace(/./g, (one) =>
      letters.charAt("IVX".indexOf(one)),
    ),
  );
  return "M".repeat(value / 1000) + digits.reverse().join("");
}

const ONES = " אבגדהוזחט";
const TENS = " יכלמנסעפצ";
const HUNDREDS = " קרש";
const FOUR_HUNDRED = "ת";
/** These letters take another form at the end of a word. In Unicode, each comes just after that form. */
const HAS_FINAL_FORM = /[כמנפצ]$/;

export function hebrewNumeral(value: number): string {
  if (value <= 0 || value > 9999) return `${value}`;
  const thousands = value < 1000 ? "" : `${ONES[Math.floor(value / 1000)]}'`;
  if (value % 1000 === 0) return `${thousands} ${value === 1000 ? "אלף" : "אלפים"}`;
  const hundreds = Math.floor((value % 1000) / 100);
  const rest = value % 100;
  // 15 and 16 are written 9+6 and 9+7, so as not to spell a name of God.
  const last =
    rest === 15 || rest === 16 ? [ONES[9], ONES[rest - 9]] : [TENS[Math.floor(rest / 10)], ONES[rest % 10]];
  let letters = [FOUR_HUNDRED.repeat(hundreds / 4), HUNDREDS[hundreds % 4], ...last]
    .join("")
    .replaceAll(" ", "");
  if (thousands || letters.length > 1) {
    letters = letters.replace(HAS_FINAL_FORM, (letter) => String.fromCharCode(letter.charCodeAt(0) - 1));
  }
  return thousands + (letters.length > 1 ? `${letters.slice(0, -1)}"${letters.slice(-1)}` : `${letters}'`);
}
