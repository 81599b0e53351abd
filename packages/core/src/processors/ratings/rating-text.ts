import { textAfter } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';
import { type Figure, figuresIn } from './review-count.ts';

export interface ParsedRating {
  ratingValue: number;
  /** The top of the scale, where it is given. */
  bestRating: number | null;
}

const SCALES = new Set([4, 5, 6, 10, 20, 100]);

const OUT_OF =
  anyOf(`/ ⁄ \\(?out.of of von aus sur de sobre em su van uit av af z ze na din iz od iš no из з із от από من از
  מתוך dari trên จาก 最多 满分 滿分`);
/** Between a value and its scale, with room for a unit: `4.5 stars out of 5`. */
const VALUE_THEN_SCALE = new RegExp(`^[ ,]*(?:\\p{L}{1,10}[ ,]+)?${OUT_OF} *(?:\\p{L}{1,10}\\.? )?$`, 'iu');
/** Languages that give the scale first: `5つ星のうち4.3`, `5 üzerinden 4,3`. */
const SCALE_THEN_VALUE = /のうち|点満点|点中|段階|만점|개 중|üzerinden|में से|分中|-b[őó]l/;

export function scoreOf({ written }: Figure): number {
  return Number(written.replace(/[,٫]/, '.').replace(/[ '].*/, ''));
}

function scaleFor(ratingValue: number, scale: number): number | null {
  return SCALES.has(scale) && scale >= ratingValue ? scale : null;
}

/** The first value that is given with its scale. */
export function scaledRatingIn(text: string, figures: readonly Figure[]): ParsedRating | null {
  for (let index = 1; index < figures.length; index++) {
    const [first, second] = [figures[index - 1] as Figure, figures[index] as Figure];
    if (second.start - first.end > 32 || second.isNamedCount) continue;
    const between = text.slice(first.end, second.start);
    const isReversed = SCALE_THEN_VALUE.test(between);
    if (!isReversed && !VALUE_THEN_SCALE.test(between)) continue;
    // A third part makes it a date.
    if (/^\/\d/.test(textAfter(text, second.end)) || text[first.start - 1] === '/') continue;
    const [ratingValue, scale] = isReversed ? [scoreOf(second), scoreOf(first)] : [scoreOf(first), scoreOf(second)];
    if (scaleFor(ratingValue, scale)) return { ratingValue, bestRating: scale };
  }
  return null;
}

/** The rating in a text whose digits are plain: a value with its scale, or else the first number that is no count. */
export function ratingIn(text: string): ParsedRating | null {
  const figures = figuresIn(text);
  const scaled = scaledRatingIn(text, figures);
  const scores = figures.filter((figure) => !isCount(figure, text) && scoreOf(figure) <= 100);
  const [first, second] = scores;
  if (!first) return scaled;
  const ratingValue = scoreOf(first);
  // `4.6` followed by `rated 5 out of 5` is the average and its rounding.
  if (scaled)
    return Number.isInteger(ratingValue) || ratingValue > (scaled.bestRating ?? 0)
      ? scaled
      : { ...scaled, ratingValue };
  if (/^ ?%/.test(textAfter(text, first.end))) return { ratingValue, bestRating: 100 };
  const isScale = second && figures.length === 2 && !text.slice(first.end, second.start).includes('(');
  return {
    ratingValue,
    bestRating: isScale && second.written !== first.written ? scaleFor(ratingValue, scoreOf(second)) : null,
  };
}

/** `Customer reviews: 4` may be a score, so a label before a small number does not rule it out. */
function isCount(figure: Figure, text: string): boolean {
  return (
    figure.isNamedCount &&
    !(scoreOf(figure) <= 5 && /: ?$/.test(text.slice(Math.max(0, figure.start - 2), figure.start)))
  );
}

/** The scale in the text that follows a value: `/ 5`, `out of 10`, or the number alone. */
export function scaleAfter(ratingValue: number, following: string): number | null {
  const [figure] = figuresIn(following);
  if (!figure || figure.isNamedCount) return null;
  const isScale = following === figure.written || VALUE_THEN_SCALE.test(following.slice(0, figure.start));
  return isScale ? scaleFor(ratingValue, scoreOf(figure)) : null;
}
