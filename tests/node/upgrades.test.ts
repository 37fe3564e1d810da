/** Today's code opens what each release stored, and still offers what each release offered. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { readPackFile } from '../../src/lib/authoring/pack-file';
import { checkSource } from '../../src/lib/authoring/source';
import { action } from '../../src/lib/call/events';
import { replay } from '../../src/lib/call/replay';
import { shortReport } from '../../src/lib/call/short-report';
import { packHashOf } from '../../src/lib/protocol/hash';
import { restore } from '../../src/lib/server/database/backup';
import { SQLITE_FILE } from '../../src/lib/server/database/open';
import { countCalls } from '../../src/lib/server/quality/count';
import { dumpDatabases, loadDatabases, stubBrowser } from '../support/browser-storage';
import { DATABASES } from '../support/databases';
import { commandsOffered, routesOffered } from '../support/interfaces';
import { localCentre } from '../support/local-centre';
import { countRows, releases } from '../support/releases';
import { scratchFolder } from '../support/server';

// The sample pack is bundled with no release, so it can only come from what was stored.
vi.mock('virtual:packs', () => ({ default: [] }));

// The stored passwords have their true hashes.
beforeAll(() => void vi.stubEnv('FULL_SCRYPT', '1'));
afterAll(() => void vi.unstubAllEnvs());

const commands = await commandsOffered();
const sorted = (list) => list.toSorted();

describe.each(releases())('what release $version stored', ({ path, bytes, json, expected }) => {
  const device = json('device.json.gz');

  async function expectCalls(ids, read) {
    for (const id of ids) {
      const { pack, events } = await read(id);
      const rows = shortReport(replay(pack, events)).map(({ heading, text }) => [heading, text]);
      expect(Object.fromEntries(rows), id).toMatchObject(expected.reports[id]);
      expect(packHashOf(pack)).toBe(expected.hash);
    }
  }

  function expectReview({ pack, events }) {
    const { call: _, ...review } = expected.review;
    expect(replay(pack, events).log.quality.review).toMatchObject(review);
  }

  function openServerFile() {
    const data = scratchFolder();
    writeFileSync(join(data, SQLITE_FILE), bytes('server.sqlite.gz'));
    return localCentre({ data }, { isSetUp: false, protocols: { bundled: [] } });
  }

  async function signIn(centre) {
    const { token } = await centre.succeed('POST', '/sign-in', { body: expected.director });
    return (route) => centre.succeed('GET', route, { token });
  }

  async function expectWholeCentre(centre) {
    expect(await countRows(centre.database)).toMatchObject(expected.rows);
    const get = await signIn(centre);
    await expectCalls(expected.onServer, (id) => get(`/calls/${id}`));
    expectReview(await get(`/calls/${expected.review.call}`));
    const { events } = await get(`/calls/${expected.redacted.call}`);
    expect(JSON.stringify(events)).not.toMatch(new RegExp(expected.redacted.gone.join('|')));
    await countCalls(centre.database);
    expect((await get(`/report?${expected.report.query}`)).calls).toBe(expected.report.calls);
    expect((await get('/local')).alerts.map(({ title }) => title)).toEqual(expected.alerts);

    const { files } = await get(`/versions/${expected.hash}`);
    expect(checkSource(files).pack.hash).toBe(expected.hash);
    const sync = (token) => centre.request('POST', '/sync', { token, body: {} });
    expect((await sync(expected.tokens.revoked)).status).toBe(401);
    expect((await sync(expected.tokens.crew)).body.centre).toMatchObject({
      published: expected.hash,
      approvals: [{ name: expected.version.approvedBy }]
    });

    centre.session = await centre.succeed('POST', '/sign-in', { body: expected.administrator });
    const names = async (route) => (await centre.administer('GET', route)).map(({ name }) => name);
    expect(sorted(await names('/people'))).toEqual(expected.people);
    expect(sorted(await names('/devices'))).toEqual(expected.devices);
    expect((await centre.administer('GET', '/retention')).days).toBe(expected.retentionDays);
  }

  /** Starts the app's modules afresh on the stored databases, as a page does after an update. */
  async function openDevice() {
    await loadDatabases(device.databases);
    stubBrowser(device.localStorage);
    vi.resetModules();
    const modules = await Promise.all([
      import('../../src/lib/device/authoring/drafts'),
      import('../../src/lib/device/calls'),
      import('../../src/lib/device/centre.svelte'),
      import('../../src/lib/device/database'),
      import('../../src/lib/device/journal.svelte'),
      import('../../src/lib/device/packs'),
      import('../../src/lib/device/pin'),
      import('../../src/lib/device/preferences.svelte'),
      import('../../src/lib/device/progress'),
      import('../../src/lib/device/records'),
      import('../../src/lib/device/sync/round')
    ]);
    return Object.assign({}, ...modules);
  }

  it("opens whole from the server's SQLite file", async () => {
    await expectWholeCentre(await openServerFile());
  });

  it.each(DATABASES)('opens whole from a backup, on $name', async ({ fresh }) => {
    const centre = await localCentre(await fresh(), { isSetUp: false });
    await restore(centre.database, path('backup.gz'));
    await expectWholeCentre(centre);
  });

  it('opens whole on a device, which then sends what it had not sent', async () => {
    const app = await openDevice();
    const [draft] = await app.drafts.toArray();
    expect(checkSource(draft.source).pack.hash).toBe(expected.hash);
    expect((await app.readAttempts()).map(({ subject }) => subject)).toEqual(expected.attempts);
    await app.database.open();
    expect(sizesOf(await dumpDatabases())).toMatchObject(sizesOf(device.databases));

    app.journal.recover();
    await app.journal.flush();
    const ids = ({ calls }) => sorted(calls.map(({ id }) => id));
    expect(ids(await app.searchCalls('', 100))).toEqual(sorted(expected.onDevice));
    expect(ids(await app.openCalls())).toEqual(expected.open);
    await expectCalls(expected.onDevice, app.readCall);
    expectReview(await app.readCall(expected.review.call));
    expect((await app.readCall(expected.halfTyped.call)).drafts).toEqual(expected.halfTyped.fields);
    for (const [type, count] of Object.entries(expected.records)) {
      expect(await app.readRecords(type), type).toHaveLength(count);
    }

    expect((await app.currentPack()).hash).toBe(expected.hash);
    expect(app.preferences.theme).toBe(expected.theme);
    const director = app.centre.people.find(({ name }) => name === expected.director.name);
    await expect(app.checkPin(director, expected.director.pin)).resolves.toBeUndefined();

    const centre = await openServerFile();
    const send = (body, { token }) => centre.succeed('POST', '/sync', { token, body });
    const { reply } = await app.syncRound(app.database, send, 500);
    expect(reply).toMatchObject({ lost: false, setAside: [], stored: { length: expected.unsent } });
    const get = await signIn(centre);
    await expectCalls(expected.open, (id) => get(`/calls/${id}`));
  });

  it("imports a device's export whole into a new centre", async () => {
    const centre = await localCentre({ data: scratchFolder() });
    const file = json('calls.json');
    expect(await centre.administer('POST', '/imports', file)).toEqual({
      added: file.events.length - expected.setAside,
      known: 0,
      setAside: expected.setAside
    });
    await centre.administer('POST', '/people', { ...expected.director, role: 'director' });
    const get = await signIn(centre);
    await expectCalls(expected.onDevice, (id) => get(`/calls/${id}`));
  });

  // The server would store an unknown kind without complaint, and replay would pass over it.
  it('holds no kind of event that has since been dropped', () => {
    const known = ['record-set', ...action.options.map(({ shape }) => shape.kind.value)];
    expect(known).toEqual(expect.arrayContaining(expected.kinds));
  });

  it('opens a pack file, which passes the checker and keeps its hash', () => {
    const { value } = readPackFile(bytes('pack.stayline.json'));
    const { pack, problems } = checkSource(value, { withProof: true });
    const { id, version, languages } = expected.version;
    expect(problems).toEqual([]);
    expect(pack).toMatchObject({ id, version, hash: expected.hash });
    expect(pack.translations.map(({ language }) => language)).toEqual(languages);
  });
});

describe.each(releases())('what release $version offered', ({ json }) => {
  const before = json('interfaces.json');

  it('still has each route, with its fields, and none that is newly required', async () => {
    const routes = await routesOffered(
      await localCentre({ data: scratchFolder() }, { isSetUp: false })
    );
    for (const [name, { takes, needs, gives }] of Object.entries(before.routes)) {
      expect(routes[name]?.takes, name).toEqual(expect.arrayContaining(takes));
      expect(routes[name].gives, name).toEqual(expect.arrayContaining(gives));
      expect(needs, name).toEqual(expect.arrayContaining(routes[name].needs));
    }
  });

  it('still has each command, with its flags and as many arguments', () => {
    for (const [name, command] of Object.entries(before.commands)) {
      expect(commands[name]?.takes, name).toEqual(expect.arrayContaining(command.takes));
      expect(command.needs, name).toEqual(expect.arrayContaining(commands[name].needs));
      expect(commands[name].arguments, name).toBe(command.arguments);
    }
  });
});

function sizesOf(databases) {
  return Object.fromEntries(
    databases.flatMap(({ name, stores }) =>
      stores.map((store) => [`${name} ${store.name}`, store.rows.length])
    )
  );
}
