/**
 * A mark names the log's last event. If the log still has that event under that salt, it has
 * everything before it too. So a device notices any restore, even a copied file or a SQL dump.
 */
import type { Database } from '../database/tables';

export interface Head {
  position: number;
  salt?: string;
}

export async function headOf(database: Database): Promise<Head> {
  const last = await database
    .selectFrom('events')
    .select(['position', 'salt'])
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
  return last ?? { position: 0 };
}

export function markOf({ position, salt }: Head): string | undefined {
  return salt && `${position}.${salt}`;
}

export async function holdsMark(database: Database, mark: string): Promise<boolean> {
  const [, position, salt] = /^(\d{1,9})\.(.+)$/.exec(mark) ?? [];
  const event = await database
    .selectFrom('events')
    .select('salt')
    .where('position', '=', Number(position ?? 0))
    .executeTakeFirst();
  return event !== undefined && event.salt === salt;
}
