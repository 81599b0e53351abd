import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { FileFormat } from './writer.ts';

/** Another format, compressed as one gzip stream. */
export function gzipped(format: FileFormat): FileFormat {
  return {
    async open(source, { name, write }) {
      const gzip = createGzip({ chunkSize: 1 << 16 });
      const written = pipeline(gzip, async (chunks) => {
        for await (const chunk of chunks) await write(chunk);
      });
      let fail: (error: unknown) => void = () => {};
      written.catch((error) => fail(error));
      const compress = (data: string | Uint8Array) =>
        new Promise<void>((resolve, reject) => {
          fail = reject;
          gzip.write(data, (error) => (error ? written.then(resolve, reject) : resolve()));
        });
      const inner = await format.open(source, { name, write: compress });
      return {
        write: (items) => inner.write(items),
        async finish() {
          await inner.finish();
          gzip.end();
          await written;
        },
        close: () => void gzip.destroy(),
      };
    },
  };
}
