// The benchmark's site, in a process of its own: an index, listings of 50 links, and the item pages.
// Arguments: the number of item pages, and optionally a folder of saved pages to serve in turn. It prints its port.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const PER_LISTING = 50;
const [pages, folder] = [Number(process.argv[2]), process.argv[3]];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const FRAME =
  Buffer.from(`<nav><ul class="menu">${times(60, (n) => `<li class="menu-item"><a href="/c/${n}" title="Category ${n}">Category ${n}</a></li>`)}</ul></nav>
<table class="specs">${times(30, (n) => `<tr><th>Property ${n}</th><td>Value ${n} &amp; more</td></tr>`)}</table>
<section class="related">${times(24, (n) => `<div class="card"><img src="/i/${n}.jpg" alt="Thing ${n}"><span class="card-name">Thing ${n}</span><span class="card-price">£${n}.99</span></div>`)}</section>
<div class="offer"><span class="price">£24.90</span></div>
${times(20, () => '<p class="review">A sturdy thing that arrived on time and does what the description says, which is more than can be said of the last one that we bought for the café on the corner. We would order it again, in another colour perhaps.</p>')}
<script>window.state = ${JSON.stringify({ ids: Array.from({ length: 300 }, (_, n) => n * 7) })};</script></body></html>`);

const generated = (id) => [
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Item ${id} | Shop</title>
<meta name="description" content="All about item ${id}"><meta property="og:image" content="https://shop.example/i/${id}.jpg">
<link rel="canonical" href="https://shop.example/item/${id}"></head><body><h1>Item <b>${id}</b></h1>`,
  FRAME,
];

const saved = (folder ? readdirSync(folder).sort() : []).map((name) => {
  const bytes = readFileSync(join(folder, name));
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
});

function answer(path) {
  const [, kind, number] = path.split('/');
  const id = Number(number);
  if (path === '/')
    return [times(Math.ceil(pages / PER_LISTING), (n) => `<a class="listing" href="/listing/${n}">${n}</a>`)];
  if (kind === 'item') return saved.length ? [saved[id % saved.length]] : generated(id);
  if (kind !== 'listing') return undefined;
  return [
    times(
      Math.min(PER_LISTING, pages - id * PER_LISTING),
      (n) => `<a class="item" href="/item/${id * PER_LISTING + n}">${n}</a>`,
    ),
  ];
}

const server = createServer((request, response) => {
  const parts = answer(request.url);
  const length = (parts ?? []).reduce((sum, part) => sum + Buffer.byteLength(part), 0);
  response.writeHead(parts ? 200 : 404, { 'content-type': 'text/html; charset=utf-8', 'content-length': length });
  for (const part of parts ?? []) response.write(part);
  response.end();
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
// It ends with the benchmark, however that ends.
process.stdin.resume().on('end', () => process.exit());
