import { z } from 'zod';
import { defineItem } from './item.ts';
import { DetailsMetadata } from './metadata.ts';
import { Header } from './request.ts';
import { many, one, text } from './values.ts';

export class SearchRequestTemplateMetadata extends DetailsMetadata {}

/** How to search a site: a request whose parts are Jinja templates of `query`. */
export class SearchRequestTemplate extends defineItem({
  url: z.string().describe('The template of the URL.'),
  method: z.string().default('GET').describe('The template of the HTTP method.'),
  body: text('The template of the body, as text.'),
  headers: many(Header, 'Headers, whose names and values are templates. One whose name renders empty is dropped.'),
  metadata: one(SearchRequestTemplateMetadata, 'About the extraction.'),
}) {}
