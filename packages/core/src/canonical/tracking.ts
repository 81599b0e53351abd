import type { UrlRule } from './rule.ts';

/** Names that one vendor adds to links. Those that a site may use for itself, such as `ref` or `source`, stay out. */
const TRACKING_PARAMETERS = {
  campaigns: ['utm_source', 'utm_medium', 'utm_campaign', 'utm_term', 'utm_content', 'utm_id'],
  google: ['gclid', 'gbraid', 'wbraid', 'dclid', 'gad_source', 'srsltid', '_ga', '_gl'],
  otherAdvertisers: ['fbclid', 'igshid', 'msclkid', 'ttclid', 'twclid', 'yclid'],
  newsletters: ['mc_cid', 'mc_eid', '_hsenc', '_hsmi', 'mkt_tok'],
};

export const TRACKING_RULE: UrlRule = {
  order: 0,
  processor: 'queryRemoval',
  urlPattern: { include: [''] },
  args: Object.values(TRACKING_PARAMETERS).flat(),
};
