// The outputs that are named by a scheme and live outside the package `outputs`. Each is loaded when it is first named.
import { outputSchemes } from '../packages/outputs/src/output.ts';

outputSchemes.set('dataset', async (name) => {
  const { DatasetOutput } = await import('../packages/crawlee-adapter/src/dataset.ts');
  return new DatasetOutput(name);
});
