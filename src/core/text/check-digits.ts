/** The checks that catch a mistyped account or card number. Both take the number without spaces. */

/** ISO 13616: a country, two check digits and an account, which as one number leave 1 when divided by 97. */
export function isIban(code: string): boolean {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(code)) return false;
  const digits = [...code.slice(4), ...code.slice(0, 4)].map((each: string) => Number.parseInt(each, 36));
  return BigInt(digits.join("")) % 97n === 1n;
}

/** Luhn's check, on 12 to 19 digits. */
export function isCardNumber(code: string): boolean {
  if (!/^\d{12,19}$/.test(code)) return false;
  const terms = [...code].reverse().map((digit: string, index: number) => Number(digit) * (index % 2 ? 2 : 1));
  return terms.reduce((sum: number, term: number) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}
