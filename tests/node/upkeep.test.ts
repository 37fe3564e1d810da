import { testDevice } from '../support/test-device';

import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { syncRound } from '../../src/lib/device/sync/round';
import { nameOf } from '../../src/lib/sync/names';
import { eventsOf, TestCentre } from '../support/centre';
import { DATABASES } from '../support/databases';
import { localCentre } from '../support/local-centre';
import { runCommand, scratchFolder, startServer } from '../support/server';

describe.each(DATABASES)('looking after a centre on $name', ({ fresh }) => {
  const inScratch = (name) => join(scratchFolder(), name);

  it('backs up and restores while calls come in, and devices send again what was lost', async () => {
    const place = await fresh();
    const server = await startServer({ place });
    onTestFinished(server.stop);
    const centre = await TestCentre.at(server);
    const [desk, reader, stolen] = [
      await testDevice(centre),
      await centre.pair('Reader'),
      await centre.pair('Stolen')
    ];

    const written = [];
    let isTaking = true;
    let losses = 0;
    const taking = (async () => {
      for (let more = true; isTaking || more;) {
        if (isTaking) {
          written.push(...eventsOf(`call-${written.length}`, 5));
          await desk.record(written.slice(-5));
        }
        const round = await syncRound(desk.database, desk.send, 200);
        more = round.more;
        losses += Number(round.reply.lost);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    })();

    const file = inScratch('backup.gz');
    const backedUp = JSON.parse((await runCommand(['backup', file, '--json'], place)).stdout);
    const { id } = (await centre.administer('GET', '/devices')).find(
      ({ name }) => name === 'Stolen'
    );
    await centre.administer('DELETE', `/devices/${id}`);
    const restored = JSON.parse((await runCommand(['restore', file, '--json'], place)).stdout);
    await new Promise((resolve) => setTimeout(resolve, 300));
    isTaking = false;
    await taking;

    expect(backedUp.events).toBeGreaterThan(0);
    expect([restored.events, existsSync(restored.previous), losses]).toEqual([
      backedUp.events,
      true,
      1
    ]);
    expect(new Set((await reader.pullAll()).map(nameOf))).toEqual(new Set(written.map(nameOf)));
    await expect(stolen.sync()).rejects.toThrow('taken this access away');
  });

  it('takes a backup from SQLite, people and all, and refuses a damaged one', async () => {
    const old = await localCentre({ data: scratchFolder() });
    const [desk, reader] = [await old.pair('Desk'), await old.pair('Reader')];
    await desk.sync(eventsOf('a', 5));
    const file = inScratch('backup.gz');
    await runCommand(['backup', file], old.place);
    const place = await fresh();
    expect((await runCommand(['restore', file], place)).status).toBe(0);

    const lines = String(gunzipSync(readFileSync(file))).split('\n');
    for (const [content, cause] of [
      [readFileSync(file).subarray(0, -20), 'is damaged'],
      [gzipSync(lines.slice(0, -3).join('\n')), 'is cut short'],
      [gzipSync(lines.join('\n').replace('"version":1', '"version":2')), 'newer version'],
      ['hello', 'not a Stayline backup']
    ]) {
      writeFileSync(file, content);
      const { status, stderr } = await runCommand(['restore', file], place);
      expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    }

    const moved = await localCentre(place, { isSetUp: false });
    expect(
      (await moved.succeed('POST', '/sync', { token: reader.token, body: {} })).events
    ).toEqual(eventsOf('a', 5));
  });

  it("imports a device's file twice without harm, and names what is wrong with a bad one", async () => {
    const centre = await localCentre(await fresh());
    const file = inScratch('calls.json');
    const events = eventsOf('a', 600);
    const text = JSON.stringify({ format: 'stayline-calls', version: 1, events, packs: [] });
    const importing = (content) => {
      writeFileSync(file, content);
      return runCommand(['import', file, '--json'], centre.place);
    };

    expect(JSON.parse((await importing(text)).stdout)).toEqual({
      added: 600,
      known: 0,
      setAside: 0
    });
    expect(JSON.parse((await importing(`\uFEFF${text}`)).stdout)).toEqual({
      added: 0,
      known: 600,
      setAside: 0
    });
    expect((await importing(text.slice(0, 500))).stderr).toContain('cut short');
    expect((await importing(text.replace('"version":1', '"version":2'))).stderr).toContain(
      'newer version'
    );
    truncateSync(file, 501 * 2 ** 20);
    expect((await runCommand(['import', file], centre.place)).stderr).toContain('limit of 500 MB');
    expect(await (await centre.pair()).pullAll()).toEqual(events);
  });

  it('gives a locked-out administrator a new password', async () => {
    const centre = await localCentre(await fresh());
    const body = JSON.parse(
      (await runCommand(['reset-password', 'almaz', '--json'], centre.place)).stdout
    );
    expect((await centre.request('POST', '/sign-in', { body })).status).toBe(200);
  });

  it('will not open a database from a newer version', async () => {
    const { database, place } = await localCentre(await fresh(), { isSetUp: false });
    await database
      .insertInto('kysely_migration')
      .values({ name: '999-later', timestamp: '2999' })
      .execute();
    await expect(startServer({ place })).rejects.toThrow('written by a newer version');
  });
});

it('a backup of a mistyped folder is refused, not made empty', async () => {
  const { status, stderr } = await runCommand(['backup', 'never-written.gz'], {
    data: scratchFolder()
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('There is no Stayline database')]);
});
