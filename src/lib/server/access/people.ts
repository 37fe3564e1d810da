/** People are never deleted, because events name them. They are made inactive. */
import type { z } from 'zod';
import type { newPerson, Person, personChange } from '../../sync/accounts';
import type { Database, Tables } from '../database/tables';
import { write } from '../database/write';
import { Refusal } from '../refusal';
import { audit } from './audit';
import { hashPassword, hashPin, newToken } from './secrets';

type Row = Tables['people'];

const loginOf = (name: string) => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

export function describePerson({ id, name, role, active, password, pin }: Row): Person {
  return {
    id,
    name,
    role,
    active: active === 1,
    hasPassword: password !== null,
    hasPin: pin !== null
  };
}

export function findByName(database: Database, name: string): Promise<Row | undefined> {
  return database
    .selectFrom('people')
    .selectAll()
    .where('login', '=', loginOf(name))
    .executeTakeFirst();
}

export async function findPerson(database: Database, id: string): Promise<Row> {
  const row = await database
    .selectFrom('people')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw new Refusal(404, 'no-person', 'There is no such person.');
  return row;
}

export async function listPeople(database: Database): Promise<Person[]> {
  return (await database.selectFrom('people').selectAll().orderBy('login').execute()).map(
    describePerson
  );
}

export async function addPerson(
  database: Database,
  actor: string,
  person: z.output<typeof newPerson>
) {
  const { name, role } = person;
  const blank = {
    id: newToken(6),
    name,
    login: loginOf(name),
    role,
    active: 1,
    password: null,
    pin: null
  };
  const row = { ...blank, ...(await secretsOf(person)) };

  return write(database, async (transaction) => {
    await save(transaction, row);
    await audit(transaction, actor, 'added a person', `${name}, ${role}`);
    return describePerson(row);
  });
}

export async function changePerson(
  database: Database,
  actor: string,
  id: string,
  change: z.output<typeof personChange>
): Promise<Person> {
  const secrets = await secretsOf(change);

  return write(database, async (transaction) => {
    const before = await findPerson(transaction, id);
    const { name = before.name, role = before.role, active = before.active } = change;
    const row = { ...before, ...secrets, name, login: loginOf(name), role, active: Number(active) };
    await save(transaction, row);

    if (change.password) {
      await transaction
        .deleteFrom('credentials')
        .where('kind', '=', 'session')
        .where('person', '=', id)
        .execute();
    }
    const changes = [
      name !== before.name && `was ${before.name}`,
      role !== before.role && `now ${role}`,
      row.active !== before.active && (active ? 'active' : 'inactive'),
      change.password && 'new password',
      change.pin && 'new PIN'
    ];
    await audit(
      transaction,
      actor,
      'changed a person',
      [name, ...changes].filter(Boolean).join(', ')
    );
    return describePerson(row);
  });
}

async function secretsOf({ password, pin }: { password?: string; pin?: string }) {
  return {
    ...(password && { password: await hashPassword(password) }),
    ...(pin && { pin: await hashPin(pin) })
  };
}

async function save(transaction: Database, row: Row): Promise<void> {
  const namesake = await findByName(transaction, row.name);
  if (namesake && namesake.id !== row.id) {
    throw new Refusal(409, 'name-taken', `There is already someone called ${namesake.name}.`);
  }
  await transaction
    .insertInto('people')
    .values(row)
    .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
    .execute();

  const people = await listPeople(transaction);
  if (
    !people.some(
      ({ role, active, hasPassword }) => role === 'administrator' && active && hasPassword
    )
  ) {
    throw new Refusal(
      409,
      'last-administrator',
      'The centre needs one active administrator with a password.'
    );
  }
  // Devices fetch the list of people again when the centre's version changes.
  await transaction
    .updateTable('centre')
    .set({ version: newToken(6) })
    .execute();
}
