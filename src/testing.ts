// `crawlee-poet/testing`: for the tests of page objects. It loads no Crawlee.
export { getItem, HttpClient, HttpResponse } from './core.ts';
