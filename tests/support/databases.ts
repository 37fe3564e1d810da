import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { scratchFolder } from './server';

const POSTGRES = process.env.TEST_DATABASE_URL;

/** Each server test runs once for each of these. `fresh` makes an empty database. */
export const DATABASES = [
  { name: 'SQLite', fresh: async () => ({ data: scratchFolder() }) },
  ...(POSTGRES ? [{ name: 'PostgreSQL', fresh: freshPostgres }] : [])
];

async function freshPostgres() {
  const name = `stayline_test_${randomBytes(6).toString('hex')}`;
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(`create database ${name}`);
  await client.end();
  return { data: scratchFolder(), url: Object.assign(new URL(POSTGRES), { pathname: name }).href };
}
