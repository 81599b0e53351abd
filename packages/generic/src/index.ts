export { isHomePage } from './content/urls.ts';
export * from './public.ts';
