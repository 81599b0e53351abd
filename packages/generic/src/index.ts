export { isHomePage } from './navigation/urls.ts';
export * from './public.ts';
