// What users get from `crawlee-poet/core` and `crawlee-poet`. Every name here is a promise to keep.
export { z } from 'zod';
export * from './canonical/public.ts';
export type { Type } from './dependencies/dependency.ts';
export { annotated, type Dependency, oneOf, optional } from './dependencies/dependency.ts';
export { DynamicDeps } from './dependencies/dynamic.ts';
export { injectable } from './dependencies/signature.ts';
export { UsageError } from './errors.ts';
export type { FormFile } from './forms/entries.ts';
export { type FormRequestOptions, formRequest } from './forms/form-request.ts';
export type { FormValues } from './forms/values.ts';
export {
  AnyResponse,
  type BrowserAction,
  BrowserHtml,
  BrowserResponse,
  type RenderOptions,
  rendered,
} from './inputs/browser.ts';
export { JsonResponses, jsonResponses, Screenshot, type ScreenshotOptions, screenshot } from './inputs/captures.ts';
export type { HeadersInit } from './inputs/headers.ts';
export { HttpHeaders } from './inputs/headers.ts';
export type { AllowStatus, BatchOptions, RequestOptions } from './inputs/http-client.ts';
export { HttpClient, HttpError, HttpRequestError, HttpResponseError } from './inputs/http-client.ts';
export type { HttpRequestInit } from './inputs/http-request.ts';
export { HttpRequest } from './inputs/http-request.ts';
export type { HttpResponseInit } from './inputs/http-response.ts';
export { HttpResponse } from './inputs/http-response.ts';
export type { LinksOptions } from './inputs/page-links.ts';
export { PageParams } from './inputs/page-params.ts';
export { RequestFailure } from './inputs/request-failure.ts';
export type { Selectable, SelectableResponse } from './inputs/selectable.ts';
export type { StatValue } from './inputs/stats.ts';
export { Stats } from './inputs/stats.ts';
export type { UrlLike } from './inputs/urls.ts';
export { RequestUrl, ResponseUrl } from './inputs/urls.ts';
export type { ItemInit, ItemValues, OutputOptions } from './items/item.ts';
export * from './items/public.ts';
export type { ChromePatternOptions } from './matcher/chrome.ts';
export { BadMatchPattern, matchesChromePattern } from './matcher/chrome.ts';
export { matchesPattern } from './matcher/pattern.ts';
export type { PatternsInit } from './matcher/url-matcher.ts';
export { IncludePatternsWithoutDomainError, type Patterns, UrlMatcher } from './matcher/url-matcher.ts';
export type { FieldOptions } from './pages/field.ts';
export type { LayoutSwitchOptions } from './pages/layouts.ts';
export type { FieldInfo, Fields, PlainItem } from './pages/pages.ts';
export * from './pages/public.ts';
export type { ReturnsOptions } from './pages/returns.ts';
export type { LowProbabilityOptions } from './pipelines/low-probability.ts';
export * from './pipelines/public.ts';
export type { DateOptions } from './processors/dates/date.ts';
export type { BaseUrlOptions, LinkBase } from './processors/elements/links.ts';
export type { Selection } from './processors/elements/nodes.ts';
export type { GtinType } from './processors/gtin.ts';
export * from './processors/public.ts';
export { discover } from './rules/discover.ts';
export type { RuleQuery } from './rules/registry.ts';
export { defaultRegistry, handleUrls, RulesRegistry } from './rules/registry.ts';
export type { RuleInit, RuleOptions } from './rules/rule.ts';
export { Rule } from './rules/rule.ts';
export { Selector, SelectorList } from './selector/selector.ts';
export type { XPathOptions } from './selector/xpath/select.ts';
export { ExactInteger } from './text/exact-integer.ts';
export { parseJson, stringifyJson } from './text/json.ts';
