// Links that do something when they are followed. A crawler must not call them, whatever else they look like.

import { isAll, wholeWords } from '@crawlee-poet/core';
import { type Box } from './box.ts';

/** A parameter whose presence asks for something to be done. */
const PARAMETER =
  wholeWords(`add_to_\\w+ (?:add|buy)(?:\\[\\w*|_(?:products?|item)(?:_id)?)? remove_item replytocom share print unsubscribe
  wpnonce nonce (?:set|submit|change|switch)_(?:currency|lang*)`);
/** A parameter whose value is a verb. */
const COMMAND = /^(?:action|act|do|task|cmd|op|mode|fnc)$/i;
const VERB =
  wholeWords(`add remove delete update buy notify (?:un)?subscribe (?:un)?watch vote rate like report reply quote edit
  write post new_(?:topic|thread|reply) mark_read log_(?:out|off) redirect goto click banner tell_a_friend print apply
  recommend`);

/** In `view_post` and `show_report`, the verb is a noun. */
const READING = /^(?:view|show|display|list|read)/i;

/** Endpoints, wherever they stand: as one or two steps of a path or a route, or as the value of a parameter. */
const ENDPOINT = wholeWords(`(?:wish_list|watch_list|cart|basket|compare)_(?:add|remove)(?:product|item)? add_to_\\w+
  add_(?:item|product|article|cart|basket)(?:_to_\\w+)? to_(?:basket|cart|(?:compare|notice|wish)_list) quick_view
  (?:set|change|switch)_(?:currency|language) (?:currency|language)_(?:switch|set|save) review_product product_reviews_\\d+
  (?:write|add|new|post|submit)_(?:a_)?review (?:product_)?reviews?_(?:write|add|new|form) notify(?:_me)?
  (?:stock|product|price)_(?:alert|notif*) ask_(?:a_)?question (?:product_)?(?:tell|email|send)_(?:to_)?(?:a_)?friend
  redirect redir ad_click ad_server banner_click click_(?:out|through) new_reply new_thread`);
/** As the first step of a path, these count a click and send the visitor elsewhere. */
const CLICK_COUNTER = /^(?:click|goto|out)$/i;

/** What such a link says. "Add to cart" is not here, since in a listing that often leads to the product. */
const LABEL = wholeWords(`(?:write|add|leave|submit) (?:a |your )?review.*, notify me.*, e-?mail me when.*,
  ask a question.*, tell a friend, e-?mail (?:to )?a friend, add to (?:my )?(?:wish ?list|compare|favou?rites),
  bewertung (?:schreiben|abgeben), benachrichtigen.*, (?:écrire|rédiger|donner) (?:un|votre) avis, prévenez-moi.*,
  escrib[ei]r? una (?:reseña|opinión), avísame.*, scrivi una recensione, написать отзыв, оставить отзыв`);

/** `steps` are those of the URL's path and of its route parameter. */
export function isActionUrl(url: URL, steps: readonly string[]): boolean {
  for (const [name, value] of url.searchParams) {
    if (isAll(PARAMETER, name) || (COMMAND.test(name) && VERB.test(value) && !READING.test(value))) return true;
    if (isAll(ENDPOINT, value)) return true;
  }
  const isEndpoint = (step: string, index: number) =>
    isAll(ENDPOINT, step) || (index > 0 && isAll(ENDPOINT, `${steps[index - 1]}_${step}`));
  return CLICK_COUNTER.test(steps[0] ?? '') || steps.some(isEndpoint);
}

export function isActionLink(box: Box, text: string): boolean {
  const { 'data-method': method = 'get', rel = '' } = box.element.attribs;
  return method.toLowerCase() !== 'get' || /\bsponsored\b/i.test(rel) || isAll(LABEL, text);
}
