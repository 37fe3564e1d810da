import {
  CompiledQuery,
  Kysely,
  Migrator,
  PostgresDialect,
  SqliteDialect,
  type Dialect
} from 'kysely';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { logFailure } from '../failure-log';
import { MIGRATIONS } from './migrations';
import type { Database, Tables } from './tables';

export interface Location {
  /** The folder for SQLite's file. */
  data: string;
  /** A PostgreSQL address. With it, the folder holds no calls. */
  url?: string;
}

export const SQLITE_FILE = 'stayline.sqlite';

/** Opens the database and brings its tables up to date. Several processes may do so at once. */
export async function openDatabase({ data, url }: Location): Promise<Database> {
  const database = new Kysely<Tables>({ dialect: await (url ? postgres(url) : sqlite(data)) });
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db: database, provider }).migrateToLatest();
  if (!error) return database;

  await database.destroy();
  const isNewer = error instanceof Error && error.message.includes('previously executed migration');
  throw isNewer ? new Error('it was written by a newer version of Stayline') : error;
}

async function sqlite(folder: string): Promise<Dialect> {
  const { default: Sqlite } = await import('better-sqlite3');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const database = new Sqlite(join(folder, SQLITE_FILE), { timeout: 10_000 });
  database.pragma('journal_mode = WAL');
  // A commit is acknowledged to a device, which may then forget the call. It must be on the disk.
  database.pragma('synchronous = FULL');
  return new SqliteDialect({ database });
}

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);

  const pool = new pg.Pool({ connectionString, types, connectionTimeoutMillis: 15_000 });
  pool.on('error', (cause) => logFailure('An idle database connection', cause));
  // A connection that drops in use fails its query. Without a listener it would end the process too.
  pool.on('connect', (client) => client.on('error', () => undefined));

  return new PostgresDialect({
    pool,
    async onCreateConnection(connection) {
      // Commits wait for the disk, and a process that hangs cannot keep the write lock.
      await connection.executeQuery(
        CompiledQuery.raw(`
          select set_config('idle_in_transaction_session_timeout', '60s', false),
                 set_config('synchronous_commit', coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), false)`)
      );
    }
  });
}
