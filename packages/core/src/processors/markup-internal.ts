export { htmlToText, textToHtml } from './description.ts';
export { hrefOf } from './links.ts';
