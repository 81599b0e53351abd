// Serves the demo shops on this machine. Run it by itself to look at them: node examples/demo-web/server.mjs
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { bookshop } from './bookshop.mjs';
import { gearshop } from './gearshop.mjs';
import { openGrocer } from './grocer.mjs';
import { openLampshop } from './lampshop.mjs';
import { lightshop } from './lightshop.mjs';
import { openMarket } from './market.mjs';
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

/** Starts the shops, on free ports unless `ports` names them. `env` tells the example spiders where they are. */
export async function startDemoWeb({ ports = {}, redesigned } = {}) {
  const sites = {
    books: (request) => bookshop(request, { redesigned }),
    gear: gearshop,
    tea: teashop,
    grocer: openGrocer(),
    lamps: openLampshop(),
    lights: lightshop,
    market: openMarket(),
  };
  const served = await Promise.all(
    Object.entries(sites).map(async ([name, site]) => ({ name, ...(await serveSite(site, ports[name])) })),
  );
  return {
    ...Object.fromEntries(served.map(({ name, host }) => [name, `http://${host}`])),
    env: Object.fromEntries(served.map(({ name, host }) => [`DEMO_${name.toUpperCase()}`, host])),
    close: () => Promise.all(served.map((site) => site.close())),
  };
}

/** The ports that the docs name. */
export const PORTS = { books: 8801, gear: 8802, tea: 8803, grocer: 8804, lamps: 8805, lights: 8806, market: 8807 };

if (process.argv[1] === import.meta.filename) {
  const web = await startDemoWeb({ ports: PORTS, redesigned: process.argv.includes('--redesigned') });
  for (const name of Object.keys(PORTS)) console.log(`${name.padEnd(7)}${web[name]}/`);
  console.log('Ctrl-C stops the demo shops.');
}
