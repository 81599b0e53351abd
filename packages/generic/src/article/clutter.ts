import { isAll, wholeWords } from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import { type Block } from '../content/outline.ts';

const TAGS = new Set(['nav', 'aside', 'footer', 'button', 'label', 'dialog', 'menu', 'figcaption', 'form', 'header']);

/** What readers wrote. It can be longer than the article, and is prose too. */
const DISCUSSION = wholeWords(
  'comments? comment_list disqus replies reply respond kommentare? comentarios? commentaires?',
);

/** Words in class names, by the kind of thing that they mark. */
const CLUTTER = wholeWords(
  Object.values({
    frame: `nav navbar navigation menu breadcrumbs? sidebar side_bar aside rail footer masthead toolbar pagination pager
      complementary contentinfo widget`,
    sharing: 'share shares sharing sharedaddy social addthis addtoany follow likes? print rating',
    otherArticles: `related\\w* recommend\\w* popular trending recirc\\w* teasers? more_stories read_more read_next
      also_read see_also most_read outbrain taboola yarpp prev previous`,
    selling: `ads? advert\\w* adsbygoogle dfp sponsor\\w* promo\\w* banner newsletters? subscri\\w* sign_up cta donate
      donation`,
    overlays: 'modal popup cookies? consent gdpr tooltip dropdown login',
    aboutTheArticle: `byline authors? bio meta metadata date dateline timestamp published tags? categories topics
      disclaimer disclosure copyright`,
    aboutPictures: 'caption\\w* credits? cutline gallery slideshow carousel slider',
    forScreenReaders: 'sr_only screen_reader visually_hidden skip_link nocontent noprint',
  }).join(' '),
);

export function isHidden(box: Box): boolean {
  const { hidden, style = '', class: classes = '' } = box.element.attribs;
  return (
    hidden !== undefined ||
    /display\s*:\s*none|visibility\s*:\s*hidden/i.test(style) ||
    /^(?:hidden|hide)$/.test(classes)
  );
}

export function isDiscussion(box: Box): boolean {
  return DISCUSSION.test(box.names);
}

/** Whether a box says of itself that it is no part of an article. A wrapper may say so too, as in `has-sidebar`. */
export function looksLikeClutter(box: Box): boolean {
  if (box.tag === 'body' || box.tag === 'html' || box.tag === 'main') return false;
  return TAGS.has(box.tag) || isHidden(box) || CLUTTER.test(box.names) || isDiscussion(box);
}

export function isHeading({ holder }: Block): boolean {
  return /^h[1-6]$/.test(holder.tag);
}

export function endsLikeSentence({ text }: Block): boolean {
  return /[.!?…。！？؟।:;]["'”’»)」\]]{0,3}$/.test(text.slice(-5));
}

/** Labels of a line that points to another article: "Read more: …". */
const POINTER =
  wholeWords(`read_more read_also read_next also_read see_also related related_(?:stor|article|post|coverage)\\w*
  more_on watch recommended don.t_miss lesen_sie_auch auch_interessant mehr_zum_thema [aà]_lire_aussi lire_aussi
  voir_aussi lee_tambi[eé]n te_puede_interesar leia_tamb[eé]m leia_mais veja_tamb[eé]m leggi_anche lees_ook
  czytaj_(?:też|także|również) zobacz_też läs_(?:också|mer) baca_juga читайте_также читайте_також 関連記事 相关阅读`);

/** All that the label of an advert's slot or of a row of buttons says. */
const LABEL =
  wholeWords(`advertisements? ads? sponsored anzeige werbung publicit[eé] publicidade? pubblicit[aà] reklama?
  реклама 広告 广告 story_continues_below\\D* (?:article_)?continues?_(?:reading_)?below\\D* scroll_to_continue\\D*
  share share_this(?:_\\w+)? tweet (?:\\d+_)?comments? loading`);

/** What a site asks of its readers before or after the text. */
const APPEAL = wholeWords(`sign_up subscribe newsletters? follow_(?:us|me|him|her) on_twitter like_us click_here
  all_rights_reserved copyright abonnieren abonnez suivez_nous suscr[ií]bete s[ií]guenos iscriviti
  подписывайтесь`);

export function isPointer({ text, size, linkSize }: Block): boolean {
  const [label = ''] = text.slice(0, 40).split(/[:：|»>]/, 1);
  return size < 250 && (linkSize > 0 || label.length >= text.length - 1) && isAll(POINTER, label);
}

export function isLabel({ text, size }: Block): boolean {
  return size < 60 && isAll(LABEL, text);
}

export function isAppeal({ text, size, linkSize }: Block): boolean {
  return size < 300 && (text.startsWith('©') || (APPEAL.test(text) && (linkSize > 0 || size < 100)));
}
