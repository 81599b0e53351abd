export { htmlToText, textToHtml } from './description.ts';
export { hrefOf } from './elements/links.ts';
