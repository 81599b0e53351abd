// Serves the demo shops on this machine. Run it by itself to look at them: node examples/demo-web/server.mjs
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { bookshop } from './bookshop.mjs';
import { gearshop } from './gearshop.mjs';
import { openGrocer } from './grocer.mjs';
import { openLampshop } from './lampshop.mjs';
import { teashop } from './teashop.mjs';

const NOT_FOUND = { status: 404, headers: { 'content-type': 'text/html' }, body: 'Not found' };

/** Serves a site: a function from `{ url, method, headers, body }` to `{ status, headers, body }`, or nothing for 404. */
export async function serveSite(site, port = 0) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    const answer = await site({ url, method: request.method, headers: request.headers, body: await text(request) });
    const { status = 200, headers, body } = answer ?? NOT_FOUND;
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { host: `127.0.0.1:${server.address().port}`, close };
}

/** Starts the shops, on free ports unless told. `env` tells the example spiders where they are. */
export async function startDemoWeb({ booksPort, gearPort, teaPort, grocerPort, lampsPort, redesigned } = {}) {
  const [books, gear, tea, grocer, lamps] = await Promise.all([
    serveSite((request) => bookshop(request, { redesigned }), booksPort),
    serveSite(gearshop, gearPort),
    serveSite(teashop, teaPort),
    serveSite(openGrocer(), grocerPort),
    serveSite(openLampshop(), lampsPort),
  ]);
  return {
    books: `http://${books.host}`,
    gear: `http://${gear.host}`,
    tea: `http://${tea.host}`,
    grocer: `http://${grocer.host}`,
    lamps: `http://${lamps.host}`,
    env: {
      DEMO_BOOKS: books.host,
      DEMO_GEAR: gear.host,
      DEMO_TEA: tea.host,
      DEMO_GROCER: grocer.host,
      DEMO_LAMPS: lamps.host,
    },
    close: () => Promise.all([books, gear, tea, grocer, lamps].map((site) => site.close())),
  };
}

if (process.argv[1] === import.meta.filename) {
  const redesigned = process.argv.includes('--redesigned');
  const ports = { booksPort: 8801, gearPort: 8802, teaPort: 8803, grocerPort: 8804, lampsPort: 8805 };
  const web = await startDemoWeb({ ...ports, redesigned });
  console.log(`Paper Lantern is at ${web.books}/, Nordgrat at ${web.gear}/,`);
  console.log(`Kettle & Leaf at ${web.tea}/, Corner Crate at ${web.grocer}/`);
  console.log(`and Wick & Wire at ${web.lamps}/. Ctrl-C stops them.`);
}
