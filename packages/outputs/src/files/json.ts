import type { FileFormat } from './writer.ts';

export const jsonLines: FileFormat = {
  open: async (_, destination) => ({
    write: (items) => destination.write(items.map(({ json }) => `${json}\n`).join('')),
    finish() {},
  }),
};

export const jsonArray: FileFormat = {
  async open(_, destination) {
    let isEmpty = true;
    return {
      async write(items) {
        await destination.write((isEmpty ? '[\n' : ',\n') + items.map(({ json }) => json).join(',\n'));
        isEmpty = false;
      },
      finish: () => destination.write(isEmpty ? '[]\n' : '\n]\n'),
    };
  },
};
