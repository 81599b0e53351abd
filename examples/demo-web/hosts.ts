// Where the demo shops are. A real page object would name its site: @handleUrls('shop.example').
export const BOOKS: string = process.env.DEMO_BOOKS ?? '127.0.0.1:8801';
export const GEAR: string = process.env.DEMO_GEAR ?? '127.0.0.1:8802';
export const TEA: string = process.env.DEMO_TEA ?? '127.0.0.1:8803';
export const GROCER: string = process.env.DEMO_GROCER ?? '127.0.0.1:8804';
export const LAMPS: string = process.env.DEMO_LAMPS ?? '127.0.0.1:8805';
