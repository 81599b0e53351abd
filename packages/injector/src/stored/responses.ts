import { HttpResponse } from '@crawlee-poet/core';

export interface ResponseInfo {
  url: string;
  status: number | null;
  headers: [string, string][];
  encoding: string;
}

export function responseInfo({ url, status, headers, encoding }: HttpResponse): ResponseInfo {
  return { url, status, headers: [...headers], encoding };
}

export function responseFrom(info: ResponseInfo, body: Buffer | undefined): HttpResponse {
  return new HttpResponse({ ...info, body: body ?? Buffer.alloc(0) });
}
