export { PageNotes } from './content/page-notes.ts';
export {
  isArchiveUrl,
  isHomePage,
  isServiceUrl,
  looksLikeCategoryUrl,
  plainProductUrl,
  webUrl,
  withoutOrigin,
} from './content/urls.ts';
export { JobSections } from './job/job-links.ts';
export { ForumLinks } from './navigation/forum-links.ts';
export { IN_FRAME } from './navigation/product-tiles.ts';
export * from './public.ts';
