import { serve } from './server.ts';

/** All three round to the same number. */
export const NUMERIC_IDS: string[] = ['1234567890123456789', '1234567890123456790', '1234567890123456791'];

/** An API that gives the post after the one in the request's body, a spider for it, and the items that it must give. */
export async function numericCursorSite(): Promise<{ url: string; spider: string; jsonLines: string }> {
  const { url } = await serve({
    '*': ({ body }) => {
      const index = NUMERIC_IDS.findIndex((id) => body === `{"after":${id}}`) + 1;
      const json = `{"id":${NUMERIC_IDS[index]},"more":${index < NUMERIC_IDS.length - 1}}`;
      return { headers: { 'content-type': 'application/json' }, body: json };
    },
  });
  const spider = `
    import { HttpResponse, handler, PageParams, Spider } from 'crawlee-poet';
    export default class Posts extends Spider {
      startUrls = ['${url}'];
      @handler *parse(response: HttpResponse, params: PageParams) {
        const { id, more } = response.json<any>();
        yield { id, after: params.get('after', null) };
        if (more) yield this.follow(response.url, 'parse', { method: 'POST', json: { after: id }, pageParams: { after: id } });
      }
    }`;
  const jsonLines = NUMERIC_IDS.map((id, index) => `{"id":${id},"after":${NUMERIC_IDS[index - 1] ?? null}}\n`).join('');
  return { url, spider, jsonLines };
}
