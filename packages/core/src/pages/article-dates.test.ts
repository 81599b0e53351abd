import { ArticlePage, field, HttpResponse } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const response = new HttpResponse({ url: 'https://news.test/a', body: '<time>2 May 2020</time>' });

class Changed extends ArticlePage {
  @field get dateModified() {
    return this.css('time');
  }
}

test('an article whose page reads only the date of its last change was published then', async () => {
  expect(await new Changed(response).toItem()).toMatchObject({
    datePublished: '2020-05-02',
    datePublishedRaw: '2 May 2020',
    dateModified: '2020-05-02',
  });
  expect(await new Changed(response).toItem({ fields: ['datePublished'] })).toMatchObject({
    datePublished: '2020-05-02',
    dateModified: null,
  });
});

test.each([
  ['1 March 2019', '2019-03-01'],
  [null, null],
])('a page that reads the date of publication keeps it: %s', async (raw, datePublished) => {
  class Published extends Changed {
    @field get datePublishedRaw() {
      return raw;
    }
  }
  expect(await new Published(response).toItem()).toMatchObject({ datePublished, dateModified: '2020-05-02' });
});
