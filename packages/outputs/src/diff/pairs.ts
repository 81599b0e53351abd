import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { AttachedDatabase } from '../attached-database.ts';

const BATCH = 500;

/** An item as it is sorted. */
export interface Entry {
  /** Includes the item's class. */
  key: string;
  /** Whether the key has any value of the item. */
  hasKey: boolean;
  identity: string;
  content: string;
  page: string;
  json: string;
}

/**
 * `shared` has the keys that several items of one job have, `unequal` the items with no equal in the other job, and
 * `names` the groups of those that have old and new items. The baseline's ids are the lower ones.
 */
const MATCH = `
  CREATE INDEX file.by_key ON items (key, content, is_new);
  CREATE INDEX file.by_page ON items (page) WHERE NOT is_new;
  CREATE TABLE file.shared (key TEXT PRIMARY KEY) WITHOUT ROWID;
  INSERT OR IGNORE INTO shared SELECT key FROM (SELECT DISTINCT key, content, identity, is_new FROM items)
    GROUP BY key HAVING sum(is_new) > 1 OR sum(NOT is_new) > 1;
  UPDATE items SET content = content || identity WHERE NOT has_key OR key IN shared;
  CREATE TABLE file.unequal AS
    SELECT id, is_new, iif(has_key AND key NOT IN shared, key, key || identity) AS name,
      (has_key AND key NOT IN shared) OR identity != '' AS is_named
    FROM items WHERE id IN (SELECT min(id) FROM items GROUP BY key, content HAVING min(is_new) = max(is_new));
  CREATE TABLE file.names AS
    SELECT min(id) AS old, max(id) AS new, count(*) AS size, count(*) = 2 AND min(is_named) AS is_pair
    FROM unequal GROUP BY name HAVING min(is_new) != max(is_new);
  CREATE TABLE file.pairs AS
    SELECT old, new FROM (
      SELECT old, new FROM names WHERE is_pair
      UNION ALL SELECT iif(is_new, NULL, id), iif(is_new, id, NULL) FROM unequal
      WHERE id NOT IN (SELECT old FROM names WHERE is_pair UNION ALL SELECT new FROM names WHERE is_pair)
    ) ORDER BY new IS NULL, new, old;
`;

const digest = (text: string) => hash('sha1', text, 'base64url').slice(0, 20);

/**
 * Matches the items of two jobs in a temporary SQLite file, which sorts on disk. Equal items cancel out. Of the rest,
 * an old and a new one are a pair if they alone have their key, or their key and their names.
 */
export class Pairs {
  readonly #file = new AttachedDatabase().withoutJournal();
  #count = 0;

  constructor() {
    this.#file.db.exec(`BEGIN;
      CREATE TABLE file.items (id INTEGER PRIMARY KEY, is_new, key, has_key, identity, content, page);
      CREATE TABLE file.texts (id INTEGER PRIMARY KEY, json);
      CREATE TABLE file.dead_ends (page TEXT PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE file.unread (page TEXT PRIMARY KEY) WITHOUT ROWID`);
  }

  /** Call it for the baseline first. */
  async add(entries: AsyncIterable<Entry>, isNew: boolean): Promise<void> {
    const { db } = this.#file;
    const addItem = db.prepare(`INSERT INTO items VALUES (?, ${Number(isNew)}, ?, ?, ?, ?, ?)`);
    const addText = db.prepare('INSERT INTO texts VALUES (?, ?)');
    for await (const { key, hasKey, identity, content, page, json } of entries) {
      const id = ++this.#count;
      addItem.run([id, digest(key), Number(hasKey), identity && digest(identity), digest(content), digest(page)]);
      addText.run([id, json]);
    }
  }

  /** Returns how many items differ, and could not be paired because others have the same key. */
  match(): number {
    this.#file.db.exec(MATCH);
    return this.#file.rows<[number]>('SELECT total(size) FROM names WHERE NOT is_pair')[0]?.[0] ?? 0;
  }

  /** Whether an item of the baseline has this URL. */
  hadItemAt(page: string): boolean {
    return this.#file.rows('SELECT 1 FROM items WHERE NOT is_new AND page = ? LIMIT 1', digest(page)).length > 0;
  }

  /** Sets of pages, on disk, since as many requests may fail as there are items. */
  mark(set: 'dead_ends' | 'unread', page: string): void {
    this.#file.run(`INSERT OR IGNORE INTO ${set} VALUES (?)`, digest(page));
  }

  isDeadEnd(page: string): boolean {
    return this.#file.rows('SELECT 1 FROM dead_ends WHERE page = ?', digest(page)).length > 0;
  }

  /** What was added or changed in the new job's order, and then what is missing. */
  async *read(): AsyncIterable<{ old: string | null; now: string | null; isUnread: boolean }> {
    const sql = `SELECT (SELECT json FROM texts WHERE id = old), (SELECT json FROM texts WHERE id = new),
      (SELECT page IN unread FROM items WHERE id = old) FROM pairs WHERE rowid > ? ORDER BY rowid LIMIT ${BATCH}`;
    for (let after = 0; ; after += BATCH) {
      const rows = this.#file.rows<[string | null, string | null, number | null]>(sql, after);
      for (const [old, now, isUnread] of rows) yield { old, now, isUnread: !!isUnread };
      if (rows.length < BATCH) return;
      await setImmediate();
    }
  }

  close(): void {
    this.#file.close();
  }
}
