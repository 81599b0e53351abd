// What users get from `crawlee-poet/core` and `crawlee-poet`. Every name here is a promise to keep.
export { z } from 'zod';
export * from './canonical/public.ts';
export { annotated, type Dependency, oneOf, optional } from './dependencies/dependency.ts';
export { DynamicDeps } from './dependencies/dynamic.ts';
export { injectable } from './dependencies/signature.ts';
export { UsageError } from './errors.ts';
export {
  AnyResponse,
  type BrowserAction,
  BrowserHtml,
  BrowserResponse,
  type RenderOptions,
  rendered,
} from './inputs/browser.ts';
export { HttpHeaders } from './inputs/headers.ts';
export { HttpClient, HttpError, HttpRequestError, HttpResponseError } from './inputs/http-client.ts';
export { HttpRequest } from './inputs/http-request.ts';
export { HttpResponse } from './inputs/http-response.ts';
export { PageParams } from './inputs/page-params.ts';
export { Stats } from './inputs/stats.ts';
export { RequestUrl, ResponseUrl } from './inputs/urls.ts';
export * from './items/public.ts';
export { BadMatchPattern, matchesChromePattern } from './matcher/chrome.ts';
export { matchesPattern } from './matcher/pattern.ts';
export { IncludePatternsWithoutDomainError, type Patterns, UrlMatcher } from './matcher/url-matcher.ts';
export * from './pages/public.ts';
export * from './pipelines/public.ts';
export * from './processors/public.ts';
export { discover } from './rules/discover.ts';
export { defaultRegistry, handleUrls, RulesRegistry } from './rules/registry.ts';
export { Rule } from './rules/rule.ts';
export { Selector, SelectorList } from './selector/selector.ts';
