import { textAfter, textBefore, withPlainDigits } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';

/** What is counted. Stems, but for words whose singular also names the score, as in `5 rating`. */
const ENGLISH = anyOf('review(?!ed) ratings votes? opinions? comments? customers? users?');
const OTHER =
  anyOf(`bewertungen rezension meinungen stimmen kundenbewertung kundenrezension avis évaluations commentaires
  opini[oóõaie] reseña valoraciones comentario calificaciones votos avaliaç comentário recension valutazioni voti
  beoordelingen stemmen omdöme anmeldelse vurderinger arvostelu recenz ocen[y] hodnocení hodnotení értékelés vélemény
  atsiliepim yorum değerlendirme отзыв оцен[ок]к? голос відгук мнения κριτικ αξιολογήσ ulasan penilaian đánh.giá
  تقييم مراجع نظر دیدگاه ביקורות דירוגים समीक्षा รีวิว 件 条 條 則 个评 人 개 명 건 レビュー 口コミ 评价 评论 評價 리뷰 후기`);
const COUNTED_AFTER = new RegExp(`^\\+? ?(?:(?:global|total|verified|product) )?(?:(${ENGLISH})|${OTHER})`, 'iu');
const COUNTED_BEFORE = new RegExp(`(?:${ENGLISH}|${OTHER})\\p{L}{0,5}(?:\\(s\\))? ?[:(] ?$`, 'iu');
const STARS_AFTER = /^[ -]?(?:%|★|☆|⭐|stars?\b|stern|étoile|estrel|stell[ae]|звезд)/i;

const NUMBER = /\d{1,3}(?:,\d\d){1,3},\d{3}(?!\d)|\d{1,3}([,.' ])\d{3}(?:\1\d{3}){0,3}(?![.,]?\d)|\d+(?:[.,٫]\d+)?/g;
const SHORTENED = /^(?:(k(?!\p{L})| ?(?:тыс|tys|tsd|rb|mil)(?!\p{L})\.?|千|천)|([万萬만])|(M(?!\p{L})))/iu;

/** A number in a text about reviews. */
export interface Figure {
  written: string;
  start: number;
  end: number;
  /** Its value as a count, or null if it cannot be one. */
  count: number | null;
  /** Whether a word beside it says that it counts reviews. */
  isNamedCount: boolean;
}

/** The numbers in a text whose digits are plain. */
export function figuresIn(text: string): Figure[] {
  return [...text.matchAll(NUMBER)].map(({ 0: written, 1: groupMark, index: start }) => {
    const short = SHORTENED.exec(textAfter(text, start + written.length));
    const end = start + written.length + (short?.[0].length ?? 0);
    const right = textAfter(text, end);
    const word = COUNTED_AFTER.exec(right);
    // A dot groups digits in `7.429 Bewertungen`, but not in English, nor for certain in a bare number.
    const isWhole = groupMark === '.' ? !!word && !word[1] : !!groupMark || /^\d+$|,\d{3}$/.test(written);
    const value = short ? expand(written, short) : isWhole ? Number(written.replace(/\D/g, '')) : null;
    const count = Number.isSafeInteger(value) && !STARS_AFTER.test(right) ? value : null;
    const isNamedCount = count !== null && (!!word || COUNTED_BEFORE.test(textBefore(text, start)));
    return { written, start, end, count, isNamedCount };
  });
}

function expand(written: string, [, thousands, myriads]: RegExpExecArray): number {
  return Math.round(Number(written.replace(/[,٫]/, '.')) * (thousands ? 1e3 : myriads ? 1e4 : 1e6));
}

/** After a rating with a decimal comma, as in `4,5 (1.234)`, a dot can only group. */
function asCount(figure: Figure, [first]: readonly Figure[]): Figure | undefined {
  if (figure.count !== null) return figure;
  const isGrouped = /^\d{1,3}\.\d{3}$/.test(figure.written) && /^\d,\d\d?$/.test(first?.written ?? '');
  return isGrouped ? { ...figure, count: Number(figure.written.replace('.', '')) } : undefined;
}

/** The only number within the first brackets, or else the first that is named as a count. */
export function countAmong(text: string, figures: readonly Figure[]): Figure | undefined {
  const open = text.indexOf('(');
  const close = open < 0 ? -1 : text.indexOf(')', open);
  const [inside, ...more] = figures.filter(({ start }) => start > open && start < close);
  const bracketed = inside && !more.length ? asCount(inside, figures) : undefined;
  return bracketed?.isNamedCount ? bracketed : (figures.find((one) => one.isNamedCount) ?? bracketed);
}

/**
 * How many reviews a text speaks of, or null.
 *
 * @example
 * parseReviewCount('4.5/5 (1,234 reviews)'); // 1234
 */
export function parseReviewCount(text: string | null | undefined): number | null {
  const plain = withPlainDigits(String(text ?? '')).replace(/ +/g, ' ');
  const figures = figuresIn(plain);
  return (figures.length === 1 ? figures[0] : countAmong(plain, figures))?.count ?? null;
}
