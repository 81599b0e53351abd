import { BrowserResponse, type HttpResponse } from '@crawlee-poet/core';
import { Parser } from 'htmlparser2';

/** A challenge is a small page, though some bring their scripts and pictures inline. */
const MAX_BYTES = 200_000;
/** It shows a few sentences. A page that shows more has content of its own, such as an article about CAPTCHAs. */
const MAX_SHOWN = 600;
/** Most have no menu: at most links to its vendor, to help and to terms. */
const MAX_LINKS = 4;
const MAX_PARAGRAPHS = 12;

/** What challenges say to a person. */
const PHRASES = [
  'checking (?:your browser|if the site connection is secure)',
  'verif(?:y|ying) (?:that )?(?:you are|you.re) (?:a )?human',
  '(?:confirm|prove|sure) (?:that )?(?:you are|you.re) (?:(?:a )?human|not a (?:ro)?bot)',
  'verifying your browser',
  'are you (?:a human|human|a robot)',
  'enable javascript and cookies to continue',
  'enable js and disable any ad blocker',
  'pardon our interruption',
  'unusual traffic from your',
  'incapsula incident id',
  'checking the site connection security',
  'your request is being verified',
  'complete the security check to',
  'the requested url was rejected. please consult',
];
/** Titles that mean a challenge only when they are the whole title. */
const TITLES = [
  'just a moment',
  'attention required! \\| cloudflare',
  'robot check',
  'ddos-guard',
  'human verification',
  'bot verification',
  'client challenge',
  'vercel security checkpoint',
];
/** Markup that only a vendor's challenge has. Their other scripts are on ordinary pages too. */
const MARKERS = [
  '_cf_chl_opt',
  'captcha-delivery\\.com',
  'id="px-captcha"',
  'id="anubis_challenge"',
  '/\\.well-known/sgcaptcha/',
  '[?&]bm-verify=',
];

const PHRASE = new RegExp(PHRASES.join('|'), 'i');
const TITLE = new RegExp(`^(?:${TITLES.join('|')})[.…!]*$`, 'i');
const MARKER = new RegExp(MARKERS.join('|'));
const ANY_SIGN = new RegExp([...PHRASES, ...TITLES, ...MARKERS].join('|'), 'i');
/** A heading that begins with one of the phrases, other than the question, which may be a search or a book. */
const HEADING = new RegExp(`^<[^>]*>\\s*(?:please )?(?!are you)(?:${PHRASES.join('|')})`, 'i');
/** The text of these is not the page's own words. */
const UNSHOWN = new Set(['script', 'style', 'template', 'svg', 'nav', 'footer']);

/** The words or markup that show a response to be a bot check in place of the page, if it is one. */
export function challengeIn(response: HttpResponse | BrowserResponse): string | undefined {
  if (!(response instanceof BrowserResponse)) {
    // Cloudflare and AWS WAF mark their challenges in a header.
    const { headers } = response;
    if (headers.get('cf-mitigated') === 'challenge') return 'cf-mitigated: challenge';
    if (/^(challenge|captcha)$/.test(headers.get('x-amzn-waf-action') ?? '')) return 'x-amzn-waf-action';
    if (/json|xml(?<!xhtml\+xml)|image|pdf|csv/i.test(headers.get('content-type') ?? '')) return undefined;
  }
  const content = response instanceof BrowserResponse ? response.text : response.body;
  // This runs for every page, so most are ruled out by their size or their first few tags, and are not searched.
  if (content.length > MAX_BYTES || (looksFull(content) && !hasChallengeHeading(content))) return undefined;
  const markup = content.toString();
  if (/^\s*[[{]/.test(markup) || !ANY_SIGN.test(markup)) return undefined;
  const { title, text, hasData } = shownIn(markup);
  if (text.length > MAX_SHOWN || hasData || /\p{Sc} ?\d|\d ?\p{Sc}/u.test(text)) return undefined;
  return (PHRASE.exec(`${title} ${text}`) ?? TITLE.exec(title) ?? MARKER.exec(markup))?.[0];
}

function looksFull(content: string | Buffer): boolean {
  return hasMoreThan(MAX_LINKS, '</a>', content) || hasMoreThan(MAX_PARAGRAPHS, '</p>', content);
}

function hasMoreThan(most: number, tag: string, content: string | Buffer): boolean {
  let count = 0;
  for (let at = content.indexOf(tag); at >= 0; at = content.indexOf(tag, at + 1)) if (++count > most) return true;
  return false;
}

/** A site may show its challenge inside its usual layout. */
function hasChallengeHeading(content: string | Buffer): boolean {
  return ['<title', '<h1'].some((tag) => {
    const at = content.indexOf(tag);
    return at >= 0 && HEADING.test(content.slice(at, at + 200).toString());
  });
}

function shownIn(markup: string): { title: string; text: string; hasData: boolean } {
  const page = { title: '', text: '', hasData: false };
  let [unshown, isTitle] = [0, false];
  new Parser({
    onopentag(name, { type, itemprop, class: classes = '' }) {
      if (UNSHOWN.has(name)) unshown++;
      isTitle = name === 'title';
      // A short product page may be for a book that is called "Are You Human?".
      page.hasData ||= type === 'application/ld+json' || !!itemprop || /price/i.test(classes);
    },
    ontext(text) {
      if (!unshown) page[isTitle ? 'title' : 'text'] += text;
    },
    onclosetag(name) {
      if (UNSHOWN.has(name)) unshown--;
      isTitle = false;
      page.text += ' ';
    },
  }).end(markup);
  return { ...page, title: page.title.trim(), text: page.text.replace(/\s+/g, ' ').trim() };
}
