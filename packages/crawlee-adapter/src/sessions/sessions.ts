import type { Network } from '../run/network.ts';

/** A crawl's pools of sessions. */
export class Sessions {
  constructor(readonly network: Omit<Network, 'sessions'>) {}

  async close(): Promise<void> {}
}
