// How a page shows that a number is money.

/**
 * Signs and local abbreviations, as the source of a regular expression. ISO codes are checked apart. The capitals ahead of
 * a dollar sign may name its country, but not those of "WAS $5".
 */
const CURRENCY_SIGN = String.raw`(?:(?<![A-Za-z])(?!OLD|AND|ADD)(?:[A-Z]{1,2}D?|MXN|MEX|CLP|COP|COL|ARS|UYU|DOP) ?)?\$|[£¥€₹₽₴₺₩₪₫₱₦₸₼₾฿₡₲₵₭₮৳֏₤៛﷼￥￡＄]|円|元|원|บาท|جنيه|ريال|ریال|دينار|ليرة|রুপি|টাকা|ש״ח|درهم|تومان|ر\.س|د\.إ|د\.ك|ر\.ق|ج\.م|ש"ח`;
const CURRENCY_WORD = String.raw`[A-Z]{3}|pln|usd|rub|uah|czk|[Zz]ł|ZŁ|KČ|K[čc]|kč|[Kk][rn]\.?|KR|Ft|FT|[Ll]ei|LEI|[Ll]ek[ëe]?|TL|tl|RM|R[ps]\.?|S?Fr\.|KM|din\.?|[Ee]uros?|EURO|[Ee]ur|[Рр]уб(?:л[ейяь]{1,2})?\.?|РУБ\.?|р\.?|Р|[Гг]рн\.?|ГРН|лева|лей|лв\.?|тг\.?|тенге|сум|сом|ден\.?|дин\.?|S\/\.?|B\/\.|Bs\.?|Gs\.?|Br|BD|JD|DA|F? ?CFA|GH[₵¢]|[Bb]aht|Ksh|KSh|Tk\.?|Dhs?|DH|DT|KD|SR|QR|LE|đ|Đ|VNĐ|vn[đd]|đồng|R`;

/** The source of a regular expression. */
export const CURRENCY: string = `(?:${CURRENCY_SIGN}|(?<![A-Za-zА-я])(?:${CURRENCY_WORD})(?![A-Za-zÀ-ɏА-я]))`;

/** In the class or id of an element that holds a price. */
export const PRICE_NAME: RegExp =
  /price|preis|prix|precio|preco|prezzo|prijs|pris\b|cena|fiyat|\bprc|\bcost\b|hinta|harga|\bpret\b|\bmoney\b/i;

const CODES: ReadonlySet<string> = new Set([...Intl.supportedValuesOf('currency'), 'RMB', 'NTD', 'NIS']);
/** ISO codes that are more often words or parts of a model's name. */
const WORDLIKE_CODES = /^(?:ALL|TOP|CUP|PEN|MAD|SOS|AMD|GEL|BOB|MOP|SIT|DEM|TRL|X..)$/;

/** Whether a match of `CURRENCY` is one. A lone letter, or a code that is also a word, needs the element's name to back it. */
export function isCurrencySign(sign: string, isNamedAsPrice: () => boolean): boolean {
  if (/^(?:[RРрĐ]|B[rsD]|[DJ][AD]|FT)$/.test(sign) || WORDLIKE_CODES.test(sign)) return isNamedAsPrice();
  return !/^[A-Z]{3}$/.test(sign) || CODES.has(sign);
}
