import { UsageError } from '../errors.ts';
import { Pattern } from '../matcher/pattern.ts';
import { UrlParts } from '../matcher/url-parts.ts';
import type { SelectorList } from '../selector/selector.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { checkOptionNames } from '../text/suggest.ts';

type LinkPattern = string | RegExp;

export interface LinksOptions {
  /** Keep only links that match one of these: URL patterns, which need no host here, or regular expressions. */
  include?: LinkPattern | readonly LinkPattern[];
  /** Leave out links that match one of these. */
  exclude?: LinkPattern | readonly LinkPattern[];
  /** A CSS selector for the parts of the page to look in. Default: the whole page. */
  within?: string;
  /** Keep links to pictures, documents, archives and the like. Default: only those whose extension `include` names. */
  media?: boolean;
}

interface LinkSource {
  css(query: string): SelectorList;
  urljoin(link: string): string;
}

const LINKS = ':is(a, area)[href]:not(template *)';

/** Files that are not pages. `.com`, `.sh` and the like are not listed, since the paths of pages often end so. */
const MEDIA_EXTENSIONS = new Set(
  `apng avif bmp eps gif heic ico jfif jpeg jpg jxl png psd svg tif tiff webp
  aac aiff flac m4a mid mp3 oga ogg opus wav wma 3gp avi flv m3u8 m4v mkv mov mp4 mpeg mpg ogv swf webm wmv
  csv doc docx epub mobi odg odp ods odt pdf pps ppsx ppt pptx rtf xls xlsm xlsx
  7z apk bin bz2 deb dmg exe gz iso jar msi rar rpm tar tgz xz zip zst css eot otf ttf woff woff2`.split(/\s+/),
);

export function linksOn(page: LinkSource, options: LinksOptions): string[] {
  if (!isPlainObject(options as unknown))
    throw new UsageError("links() takes an object, as in links({ include: '/docs/' }).");
  checkOptionNames('links()', options, ['include', 'exclude', 'within', 'media']);
  const { within, media } = options;
  if (within !== undefined && typeof within !== 'string')
    throw new UsageError('links() needs a CSS selector, as text, in "within".');
  const [include, exclude] = [filtersFor(options.include), filtersFor(options.exclude)];
  const isWanted = (url: URL) => {
    const matching = include.filter(({ matches }) => matches(url));
    if ((include.length && !matching.length) || exclude.some(({ matches }) => matches(url))) return false;
    const extension = /\.(\w+)$/.exec(url.pathname)?.[1]?.toLowerCase() ?? '';
    if (!MEDIA_EXTENSIONS.has(extension)) return true;
    return media ?? matching.some(({ words }) => words.includes(extension));
  };
  const urls = new Set<string>();
  for (const link of within === undefined ? page.css(LINKS) : page.css(within).css(LINKS)) {
    const href = link.attr('href')?.trim();
    const url = href && !href.startsWith('#') ? URL.parse(page.urljoin(href)) : null;
    if (!url || !/^https?:$/.test(url.protocol)) continue;
    url.hash = '';
    if (!urls.has(url.href) && isWanted(url)) urls.add(url.href);
  }
  return [...urls];
}

interface Filter {
  matches(url: URL): boolean;
  /** The words in the pattern that could be an extension: `pdf` in `*.pdf|` and in `/\.(pdf|zip)$/`, not in `/pdf/`. */
  words: string[];
}

function filtersFor(patterns: LinksOptions['include']): Filter[] {
  return [patterns ?? []].flat().map((source) => {
    const words =
      String(source)
        .toLowerCase()
        .match(/(?<=[.(|:])\w+/g) ?? [];
    if (source instanceof RegExp) return { words, matches: (url) => url.href.search(source) >= 0 };
    const pattern = new Pattern(source);
    return { words, matches: (url) => pattern.matches(new UrlParts(url)) };
  });
}
