// The spider that learned learned-url-rules.json. It answers its own requests, so it needs no server.
import { HttpResponse, Spider } from 'crawlee-poet';

const links = [1, 2, 3, 4, 5, 6].flatMap((id) =>
  ['home', 'sale'].map((from) => `<a href="/p/${id}?from=${from}"></a>`),
);

async function shop({ url }) {
  const { pathname } = new URL(url);
  return new HttpResponse({ url, body: pathname === '/' ? links.join('') : `<h1>Tea ${pathname.slice(3)}</h1>` });
}

export default class Learner extends Spider {
  static handlers = { parse: [HttpResponse], tea: [HttpResponse] };

  startUrls = ['https://shop.example/'];
  settings = { downloadSteps: [shop], concurrency: 1, learningEvidence: 3 };

  parse(response) {
    return this.followAll(response.css('a'), 'tea');
  }

  tea(response) {
    return { name: response.css('h1').text() };
  }
}
