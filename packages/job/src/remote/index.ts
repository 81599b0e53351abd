export { Channel, type PackedError, packError, unpackError } from './channel.ts';
export { RemoteJob } from './remote-job.ts';
export { ServedJob } from './served-job.ts';
