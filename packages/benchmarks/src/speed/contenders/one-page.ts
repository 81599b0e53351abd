import { handler, Spider } from 'crawlee-poet';
import { Row } from './page-objects.ts';

export default class OnePage extends Spider {
  @handler parse(row: Row) {
    return row;
  }
}
