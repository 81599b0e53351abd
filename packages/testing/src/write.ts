import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { messageOf, stableJson, UsageError } from '@crawlee-poet/core';
import type { InputRecord } from '@crawlee-poet/injector';
import type { Fixture, RequestRecord, Result } from './fixture.ts';
import { EXPECTED, FIXTURE_FORMAT, GIT_ATTRIBUTES, MANIFEST } from './format.ts';
import { checkName, endingFor, nameAfter, safeName } from './names.ts';

type Files = Map<string, string | Buffer>;
type WithHeaders = { headers?: [string, string][] } | undefined;

/** Writes a fixture to a new folder, `<root>/<page>/<name>`, and returns that. The folder appears whole or not at all. */
export function writeFixture(root: string, fixture: Fixture, name?: string): string {
  if (name !== undefined) checkName(name);
  const parent = join(root, safeName(fixture.page, 'Page'));
  const draft = join(parent, `.${randomUUID()}`);
  return writing(parent, draft, () => {
    mkdirSync(draft, { recursive: true });
    for (const [file, content] of filesOf(fixture, realpathSync(draft))) writeFileSync(join(draft, file), content);
    const base = name ?? nameAfter(fixture.request.url);
    for (let count = 1; ; count++) {
      const folder = join(parent, count === 1 ? base : `${base}-${count}`);
      if (moveIfFree(draft, folder)) return folder;
      if (name !== undefined)
        throw new UsageError(`${folder} exists already. Choose another name, or remove it first.`);
    }
  });
}

export function writeExpected(folder: string, expected: Result): void {
  const draft = join(folder, `.${randomUUID()}`);
  writing(folder, draft, () => {
    writeFileSync(draft, jsonText(expected));
    renameSync(draft, join(folder, EXPECTED));
  });
}

function writing<T>(folder: string, draft: string, write: () => T): T {
  try {
    return write();
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft, { recursive: true, force: true });
    throw cause instanceof UsageError ? cause : new Error(`Cannot write to ${folder}: ${messageOf(cause)}`, { cause });
  }
}

/** No system renames a folder over one that has files, so of two processes only one gets a name. */
function moveIfFree(draft: string, folder: string): boolean {
  if (existsSync(folder)) return false;
  try {
    renameSync(draft, folder);
    return true;
  } catch (error) {
    if (existsSync(folder)) return false;
    throw error;
  }
}

function filesOf({ expected, ...recording }: Fixture, folder: string): Files {
  const files: Files = new Map();
  const place = (stem: string, ending: string, body: Buffer) => {
    let file = `${stem}.${ending}`;
    for (let count = 2; files.has(file); count++) file = `${stem}-${count}.${ending}`;
    files.set(file, body);
    return file;
  };
  const filed = (stem: string, record: RequestRecord | InputRecord) => {
    const { body } = record;
    if (!body?.length) return { ...record, body: undefined };
    const holder = 'method' in record ? record : ((record.error?.response ?? record.value) as WithHeaders);
    // Only a rendered page has a body and no headers.
    return { ...record, body: place(stem, holder?.headers ? endingFor(holder.headers, body) : 'html', body) };
  };
  const manifest = {
    ...recording,
    format: FIXTURE_FORMAT,
    sources: recording.sources.map((source) => relative(folder, source).replaceAll(sep, '/')),
    request: filed('HttpRequest', recording.request),
    inputs: recording.inputs.map((input) => filed(safeName(input.type, 'input'), input)),
    extraRequests: recording.extraRequests.map(({ request, response }, index) => ({
      request: filed(`extra-${index + 1}-request`, request),
      response: filed(`extra-${index + 1}-response`, response),
    })),
  };
  // A header is a pair of strings, and reads best on one line.
  const text = jsonText(manifest).replace(/\[\n +(".*"),\n +(".*")\n +\]/g, '[$1, $2]');
  return files.set(MANIFEST, text).set(EXPECTED, jsonText(expected)).set('.gitattributes', GIT_ATTRIBUTES);
}

function jsonText(json: unknown): string {
  return `${stableJson(json, 2)}\n`;
}
