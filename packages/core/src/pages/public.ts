export { PageObjectAction, Retry, UseFallback } from '../actions.ts';
export * from './entries.ts';
export { field, type Processor } from './field.ts';
export { layoutSwitch } from './layouts.ts';
export { BrowserPage, Extractor, fieldsOf, ItemPage, SelectorExtractor, WebPage } from './pages.ts';
export { returns } from './returns.ts';
export { isAutoField } from './standard.ts';
export * from './standard-pages.ts';
