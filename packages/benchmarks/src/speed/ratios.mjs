// Whole commands against the fastest peer, on large pages and on small ones.
import { race } from './compare.mjs';
import { CONTENDERS } from './contenders.mjs';
import { table } from './measure.mjs';

const whole = (number) => Math.round(number).toLocaleString('en-US');

export async function ratios(peer, { folder, pages, smallPages, runs }) {
  const workloads = [...(folder ? [{ pages, folder }] : []), { pages: smallPages }];
  const rows = [];
  for (const workload of workloads) {
    const { poet: ours, [peer]: theirs } = await race(['poet', peer], { ...workload, runs });
    rows.push([
      `${whole(workload.pages)} ${workload.folder ? 'saved' : 'generated'} pages`,
      `${whole(ours.rate)} and ${whole(theirs.rate)}`,
      `${ours.cpu.toFixed(1)} and ${theirs.cpu.toFixed(1)}`,
      `${whole(ours.megabytes)} and ${whole(theirs.megabytes)}`,
      (ours.rate / theirs.rate).toFixed(2),
    ]);
  }
  const header = [`crawlee-poet and ${CONTENDERS[peer].label}`, 'Items a second', 'CPU seconds', 'Peak MB'];
  return table([...header, 'Our rate over theirs'], rows);
}
