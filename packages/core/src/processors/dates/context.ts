// Words around a date can change what it means. Where they are not read, the date alone would be a wrong one.
import { anyOf } from '../../text/words.ts';
import type { FoundDay } from './day.ts';
import { monthNamed } from './languages.ts';

const UNIT = '(?:second|minute|hour|day|week|fortnight|month|year)s?';
const RANGE_MARK = ` ?(?:[-–—~&]|${anyOf('to and or bis und au et al through thru')}(?= )) ?`;
const ORDINAL =
  anyOf(`first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth \\w+teenth twentieth
  thirtieth`);

/** `2 days after …`, `a week from …`. */
const OFFSET = new RegExp(`\\b${UNIT} (?:after|before|from|prior to) (?:\\p{L}+day,? )?$`, 'u');
/** The `5-` of `5-7 March 2024`. After a time, a year or an issue's number, the dash only separates. */
const FIRST_DAY = new RegExp(
  `(?:^|(?<!#|no\\.?|nr\\.?|issue|episode|part|vol\\.?) )(\\d\\d?)(?:st|nd|rd|th|\\.)?(?: (\\p{L}+)\\.?)?${RANGE_MARK}$`,
  'u',
);
const DAY_IN_WORDS = new RegExp(`\\b${ORDINAL} (?:of )?$`);
/** `the last Friday in March 2024`, `the 2nd week of March 2024`. */
const PART_OF_MONTH = new RegExp(
  `\\b(?:${ORDINAL}|last|final|\\d(?:st|nd|rd|th)) (?:[a-z]*day|week(?:end)?) (?:of|in) $`,
);
const DAY_AFTER_MONTH = /^,? (?:the )?\d\d?(?:st|nd|rd|th)?$/;
const BEFORE_CHRIST = /^ ?(?:b\.?c\.?(?:e\.?)?|v\. ?chr\.?)$/;

export function isCountedFrom(before: string): boolean {
  return OFFSET.test(before);
}

/** Whether the text around a day shows that it is only a part of what is meant. */
export function isPartOfMore(text: string, day: FoundDay, locale: string | null): boolean {
  const [before, after] = [text.slice(0, day.start), text.slice(day.end)];
  if (isCountedFrom(before) || BEFORE_CHRIST.test(after)) return true;
  if (day.isMonth) return DAY_IN_WORDS.test(before) || PART_OF_MONTH.test(before) || DAY_AFTER_MONTH.test(after);
  const [range, first, month] = FIRST_DAY.exec(before) ?? [];
  if (!range || !/^\d\d?(?:st|nd|rd|th|\.)? \p{L}/u.test(text.slice(day.start))) return false;
  return month ? !!monthNamed(month, locale, true) : Number(first) < Number(day.iso.slice(8));
}
