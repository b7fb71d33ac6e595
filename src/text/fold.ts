const PLAIN = /^[ -~]*$/

// Letters that Unicode does not decompose, and marks that keyboards and word processors swap for one another.
const LOOKALIKES = /[ßæðøþđħıłŋœŧəς‘’‚‛ʻʼ“”„‟«»‐–—]/g
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  ð: 'd',
  ø: 'o',
  þ: 'th',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  œ: 'oe',
  ŧ: 't',
  ə: 'e',
  ς: 'σ',
}

// In other scripts a mark makes another letter (か and が, и and й), so it stays. Russians write ё as е.
const ACCENTS = /([\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}е])\p{Mn}+/gu
// Arabic short vowels, soft hyphens, zero-width and direction marks: seldom typed, and invisible or optional.
const OPTIONAL = /[\u00ad\u0640\u200b\u200e\u200f\ufeff]|[\u064b-\u0652]/g

const respell = (char: string): string =>
  SPELLINGS[char] ?? ('‐–—'.includes(char) ? '-' : '“”„‟«»'.includes(char) ? '"' : "'")

/**
 * The form in which text is compared: lower case, without accents, with plain quotes and spaces.
 *
 * @example
 * fold('Tromsø') // 'tromso'
 */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase()
  return text
    .replaceAll('´', "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL, '')
    .replace(ACCENTS, '$1')
    .replace(LOOKALIKES, respell)
    .replace(/\s/g, ' ')
    .normalize('NFC')
}
