export { hrefOf } from './links.ts';
