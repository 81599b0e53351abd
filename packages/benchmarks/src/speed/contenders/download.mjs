// The ceiling: fetches the item pages with undici, and reads nothing of them.
import { Pool } from 'undici';

const [start, concurrency, pages] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const pool = new Pool(start);
let next = 0;

async function fetchAll() {
  while (next < pages) {
    const { statusCode, body } = await pool.request({ path: `/item/${next++}`, method: 'GET' });
    await body.arrayBuffer();
    if (statusCode !== 200) throw new Error(`HTTP ${statusCode}`);
  }
}

await Promise.all(Array.from({ length: concurrency }, fetchAll));
await pool.close();
