// A grocer's prices for two postcodes. Each session fetches the postcode form and posts it.
// Start the demo web (node examples/demo-web/server.mjs), then: poet crawl examples/sessions/by-http.ts
import { type SessionInit, sessionConfig } from 'crawlee-poet';
import { GROCER } from '../demo-web/hosts.ts';
import { Grocer, GrocerSessions } from './grocer.ts';

@sessionConfig(GROCER)
export class PostTheForm extends GrocerSessions {
  override async initSession({ download, location }: SessionInit) {
    const page = await download({ url: '/delivery' });
    const token = page.css('[name=token]::attr(value)').get() ?? '';
    await download({ url: '/delivery', form: { token, postcode: location?.postalCode ?? '' } });
  }
}

export default Grocer;
