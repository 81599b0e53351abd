// A grocer's prices for two postcodes. A browser fills in the form, and its cookies then serve plain downloads.
// Start the demo web (node examples/demo-web/server.mjs), then: poet crawl examples/sessions/by-browser.ts
import { type HttpRequest, type SessionLocation, sessionConfig } from 'crawlee-poet';
import { GROCER } from '../demo-web/hosts.ts';
import { Grocer, GrocerSessions } from './grocer.ts';

@sessionConfig(GROCER)
export class FillInTheForm extends GrocerSessions {
  // A session from a browser takes seconds to make, so the pools are small.
  override pool() {
    return { size: 2 };
  }

  override locationParams(_: HttpRequest, { postalCode = '' }: SessionLocation) {
    return { url: '/delivery', actions: [{ type: postalCode, into: '[name=postcode]' }, { click: 'form button' }] };
  }
}

export default Grocer;
