export interface Candidate {
  url: string;
  /** As `640w` or `2x`; '' if there is none. */
  descriptor: string;
}

/** Splits a `srcset` as the HTML standard does: a URL runs to the next white space, so it may hold commas. */
export function parseSrcset(srcset: string): Candidate[] {
  const candidates: Candidate[] = [];
  const urls = /[^\s,]\S*/g;
  for (let match = urls.exec(srcset); match; match = urls.exec(srcset)) {
    let url = match[0];
    let descriptor = '';
    if (url.endsWith(',')) {
      while (url.endsWith(',')) url = url.slice(0, -1);
    } else {
      const comma = srcset.indexOf(',', urls.lastIndex);
      const end = comma < 0 ? srcset.length : comma;
      descriptor = srcset.slice(urls.lastIndex, end).trim();
      urls.lastIndex = end;
    }
    candidates.push({ url, descriptor });
  }
  return candidates;
}
