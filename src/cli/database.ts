import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase, SQLITE_FILE } from '../lib/server/database/open';
import type { Database } from '../lib/server/database/tables';
import { Fault } from './fault';
import type { OutputOptions } from './output';

export interface DataOptions extends OutputOptions {
  data: string;
}

/** How the audit trail names whoever runs a command. */
export const OPERATOR = 'The command line';

export async function connect({ data }: DataOptions): Promise<Database> {
  const url = process.env.DATABASE_URL || undefined;
  return openDatabase({ data, url }).catch((cause: NodeJS.ErrnoException) => {
    // The address holds a password, so it is not repeated.
    const where = url ? 'at DATABASE_URL' : `in "${data}"`;
    throw new Fault(`Cannot open the database ${where}: ${cause.message || cause.code}.`);
  });
}

/** A mistyped folder must not pass for an empty centre, unless the command is meant to start one. */
export async function withDatabase(
  options: DataOptions & { mayCreate?: boolean },
  work: (database: Database) => Promise<void>
): Promise<void> {
  if (
    !options.mayCreate &&
    !process.env.DATABASE_URL &&
    !existsSync(join(options.data, SQLITE_FILE))
  ) {
    throw new Fault(
      `There is no Stayline database in "${options.data}". Name its folder with --data.`
    );
  }
  const database = await connect(options);
  try {
    await work(database);
  } finally {
    await database.destroy();
  }
}
