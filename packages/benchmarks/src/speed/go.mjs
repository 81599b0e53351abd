// Builds the Go contender against Debian's packages, so that nothing is downloaded.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const GOPATH = '/usr/share/gocode';
let program;

export function hasGo() {
  return spawnSync('go', ['version']).status === 0 && existsSync(join(GOPATH, 'src/github.com/PuerkitoBio/goquery'));
}

/** The path of the program, which is built on the first call. */
export function goProgram() {
  if (program) return program;
  const folder = mkdtempSync(join(tmpdir(), 'poet-benchmark-go-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  program = join(folder, 'goquery');
  execFileSync('go', ['build', '-o', program, join(import.meta.dirname, 'contenders/goquery.go')], {
    env: { ...process.env, GOPATH, GO111MODULE: 'off' },
  });
  return program;
}
