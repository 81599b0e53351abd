import { AnyResponse, type Dependency, ResponsePage } from '@crawlee-poet/core';
import { StructuredData } from './structured-data.ts';

/** A generic page that starts from structured data. */
export abstract class DataPage<T> extends ResponsePage<T, AnyResponse> {
  static override inject: readonly Dependency[] = [AnyResponse, StructuredData];

  constructor(
    response: AnyResponse,
    protected readonly data: StructuredData,
  ) {
    super(response);
  }

  protected get downloaded(): { dateDownloaded: string } {
    return { dateDownloaded: `${new Date().toISOString().slice(0, 19)}Z` };
  }

  protected metadataWith(probability: number): { dateDownloaded: string; probability: number } {
    const isError = (this.response.status ?? 200) >= 400;
    return { ...this.downloaded, probability: isError ? 0 : probability };
  }
}
