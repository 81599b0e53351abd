import type { Follow } from '../spider/follow.ts';

const addresses = new WeakMap<Follow, URL>();

/** Has a request fingerprinted by another URL of its page. Of all links to that page, the first is fetched as it is. */
export function samePageAs(follow: Follow, url: URL): Follow {
  addresses.set(follow, url);
  return follow;
}

export function addressForFingerprint(follow: Follow): URL | undefined {
  return addresses.get(follow);
}
