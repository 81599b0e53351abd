import { AnyResponse, type Dependency, injectable, isAll, wholeWords } from '@crawlee-poet/core';
import { isActionLink } from '../content/actions.ts';
import { lineage } from '../content/box.ts';
import { Links, type PageLink, type ScoredLink } from '../content/links.ts';
import { isAccountUrl, listingKey, pageKey, pageNumberIn, plainView, segmentsOf } from '../content/urls.ts';
import { isPageTurn } from '../navigation/pagination.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';

const JOBS = wholeWords(`jobs?, careers?, vacanc(?:y|ies), (?:open_|job_)?(?:positions?|openings?|roles), opportunities,
  job_(?:details?|offers?|postings?), view_job, (?:all|view|see|search|browse)_(?:all_|open_)?(?:jobs|positions|roles|openings),
  join_us, work_with_us, karriere, (?:offene_)?stellen*, emplois?, offres?(?:_d.?emploi)?, carrières?, recrutement,
  empleos?, ofertas?_de_(?:empleo|trabajo), vacantes?, vagas?, lavor[oa](?:_con_noi)?, vacatures?, praca, lediga_jobb,
  ваканси*, 採用情報, 招聘`);
const JOB_ID = /^(?:(?:job|vacancy|posting|req|position)_?id|gh_jid|jid|jk)$/i;
/** Under `/jobs/`, these list postings or are about applying. */
const NO_POSTING = wholeWords('categor(?:y|ies) departments? teams? locations? tags? page search all benefits culture');
const APPLYING = wholeWords('apply application bewerben postuler alerts? saved share');

export function looksLikeJobUrl(url: URL): boolean {
  if ([...url.searchParams.keys()].some((name) => JOB_ID.test(name))) return true;
  const steps = segmentsOf(url);
  const at = steps.findLastIndex((step) => isAll(JOBS, step));
  const rest = steps.slice(at + 1);
  if (at >= 0 && !rest.length) return url.searchParams.has('id');
  const isJobHost = isAll(JOBS, url.hostname.split('.', 1)[0] as string) && /\d{4}|-.*-/.test(steps.at(-1) ?? '');
  return (at >= 0 || isJobHost) && !rest.some((step) => isAll(NO_POSTING, step));
}

function candidatesIn({ all, url: here }: Links): PageLink[] {
  const own = listingKey(here);
  return all.filter(
    (link) =>
      listingKey(link.url) !== own &&
      !isAccountUrl(link.url) &&
      !isActionLink(link.box, link.text) &&
      !segmentsOf(link.url).some((step) => isAll(APPLYING, step)),
  );
}

/** Links to postings, on any site. */
export function findJobLinks(links: Links, data: StructuredData): ScoredLink[] {
  const shown = candidatesIn(links).flatMap((link) => {
    const { url, box, text, region } = link;
    if (region !== 'content' && region !== 'side') return [];
    const isEntry = lineage(box, 3, ({ start, end }) => end - start < 30).some(({ names }) =>
      /\b(?:job|vacancy|opening|posting|position)\b(?! (?:relative|absolute))/.test(names),
    );
    const isTitle = lineage(box, 2).some(({ tag, names }) => /^h[2-5]$/.test(tag) || /\btitle\b/.test(names));
    const probability = looksLikeJobUrl(url) ? (isEntry || isTitle ? 0.9 : 0.7) : isEntry && isTitle ? 0.5 : 0;
    const isPaging = isPageTurn(link) && (pageNumberIn(url) !== null || link.region === 'pager');
    return probability && !isPaging ? [{ url, name: text || null, probability }] : [];
  });
  const declared = data.ofType('JobPosting').flatMap((entity) => {
    const url = links.resolve(entity.text('url'));
    return url && pageKey(url) !== pageKey(links.url) ? [{ url, name: entity.text('title'), probability: 0.9 }] : [];
  });
  return [...shown, ...declared];
}

/** The links from a page to a site's lists of jobs, for which `JobPostingNavigation` has no field. */
@injectable
export class JobSections {
  static inject: readonly Dependency[] = [AnyResponse];

  constructor(private readonly response: AnyResponse) {}

  /** Whether the page's own address is that of a posting. */
  get isOnPosting(): boolean {
    return looksLikeJobUrl(Links.of(this.response).url);
  }

  get urls(): string[] {
    const links = Links.of(this.response);
    const isList = ({ url, text }: PageLink) =>
      isAll(JOBS, text) || (!url.search && !looksLikeJobUrl(url) && segmentsOf(url).some((step) => isAll(JOBS, step)));
    const lists = candidatesIn(links).filter((link) => isList(link) && !isPageTurn(link));
    return [...new Set(lists.map(({ url }) => plainView(url).href))];
  }
}
