import { BrowserResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';

test('a rendered PDF or challenge fails by name, and a challenge that the browser passes gives its page', async () => {
  const check = '<h1>Checking your browser</h1>';
  const site = await serve({
    '/manual.pdf': { headers: { 'content-type': 'application/pdf' }, body: '%PDF-1.4\n%%EOF\n' },
    '/picture': { headers: { 'content-type': 'image/gif' }, body: 'GIF89a' },
    '/stuck': check,
    '/passed': `${check}<script>document.querySelector('h1').textContent = 'Kettle'</script>`,
  });
  class Rendered extends Spider {
    @handler(BrowserResponse) parse(response: BrowserResponse) {
      return { title: response.css('h1').text() };
    }
  }
  const urls = ['/manual.pdf', '/picture', '/stuck', '/passed'].map((path) => site.url + path);
  const { items, failures } = await crawled(Rendered, { urls, settings: { maxRetries: 0 } });
  expect(items).toEqual([{ title: 'Kettle' }]);
  expect(failures).toMatchObject([
    { message: expect.stringMatching(/manual\.pdf is a file.* Ask for an HttpResponse\./) },
    { message: expect.stringContaining('Ask for an HttpResponse.') },
    { cause: 'challenge page' },
  ]);
});
