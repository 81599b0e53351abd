export { brandProcessor, extractBrand } from './brand.ts';
export { breadcrumbsProcessor, extractBreadcrumbs } from './breadcrumbs.ts';
export { dateProcessor, parseDate } from './dates/date.ts';
export { cleanHtml, descriptionHtmlProcessor, descriptionProcessor, extractText } from './description.ts';
export { linkProcessor, requestListProcessor, requestProcessor, urlProcessor } from './elements/links.ts';
export { extractImages, imageProcessor, imagesProcessor } from './images.ts';
