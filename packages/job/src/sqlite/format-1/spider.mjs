// The spider that made job.sql. It downloads nothing, so the job's URLs need no server.
import { PageParams, RequestUrl, Retry, Spider, UsageError } from 'crawlee-poet';

export default class Keeper extends Spider {
  static handlers = { parse: [RequestUrl], page: [RequestUrl, PageParams] };

  parse() {
    return this.links();
  }

  *page(url, params) {
    const { pathname } = new URL(url);
    if (process.env.FAULTY && pathname === '/failed') throw new UsageError('No good.');
    if (process.env.FAULTY && pathname === '/retrying') throw new Retry('not yet');
    yield { path: pathname, tag: this.args.tag, size: params.get('size'), unasked: true };
    // These were all seen before, which a later version knows only if it makes the same fingerprints.
    yield* this.links();
  }

  links() {
    return [
      ...this.followAll(['/done?b=1&a=2', '/failed', '/retrying', '/waiting'], 'page'),
      this.follow('/post', 'page', { method: 'POST', body: 'q=größe', pageParams: { size: 3 }, priority: -1 }),
    ];
  }
}
