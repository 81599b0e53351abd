// `crawlee-poet/testing`: for the tests of page objects. It loads no Crawlee.
// A fixture's page may be a generic one, or build on one, and those register as they load.
import '../packages/generic/src/public.ts';

export * from '../packages/testing/src/public.ts';
