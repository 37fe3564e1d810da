import { afterEach, describe, expect, it, vi } from 'vitest';
import { openDatabase } from '../../src/lib/server/database/open';
import { write } from '../../src/lib/server/database/write';
import { append } from '../../src/lib/server/log/append';
import { nameOf } from '../../src/lib/sync/names';
import { eventsOf } from '../support/centre';
import { DATABASES } from '../support/databases';
import { localCentre } from '../support/local-centre';
import { bundledPack } from '../support/packs';

const callsOf = (events) => [...new Set(events.map(({ call }) => call))];

afterEach(() => vi.useRealTimers());

describe.each(DATABASES)('sync on $name', ({ fresh }) => {
  async function twoDesks() {
    const centre = await localCentre(await fresh());
    return { centre, one: await centre.pair('Desk 1'), other: await centre.pair('Desk 2') };
  }

  it('stores an event once, however often it is sent, and acknowledges it by name each time', async () => {
    const { one, other } = await twoDesks();
    const events = eventsOf('a', 3);
    const reordered = events.map((event) => Object.fromEntries(Object.entries(event).reverse()));
    await Promise.all([one.sync(events), one.sync([...events, ...events])]);
    expect((await one.sync(reordered)).stored).toEqual(['a/0/w', 'a/1/w', 'a/2/w']);
    expect(await other.pullAll()).toEqual(events);
    expect(await one.pullAll()).toEqual([]);
  });

  it('keeps any text exactly', async () => {
    const { one, other } = await twoDesks();
    const note = { ...eventsOf('a', 3)[1], text: `'); drop table events; -- \0 \ud83d ሰላም \uFFFD` };
    await one.sync([note]);
    expect(await other.pullAll()).toEqual([note]);
  });

  it('sets bad events aside where a person can see them, and stores the rest', async () => {
    const { centre, one, other } = await twoDesks();
    const [first, second, third] = eventsOf('a', 3);
    const bad = [
      { ...second, text: 7 },
      { ...second, seq: 2 ** 40 },
      { ...second, seq: 9, extra: 'x'.repeat(40_000) },
      null
    ];
    const { stored, setAside } = await one.sync([first, ...bad, third]);

    expect(stored).toEqual(['a/0/w', 'a/2/w']);
    expect(setAside.map(({ reason }) => reason)).toEqual(
      [/^text: /, /^seq: /, /over the limit/, /^event: /].map((reason) =>
        expect.stringMatching(reason)
      )
    );
    expect(await other.pullAll()).toEqual([first, third]);
    const kept = await centre.administer('GET', '/set-aside');
    expect(kept.map(({ body }) => JSON.parse(body))).toEqual(expect.arrayContaining(bad));
  });

  it('keeps both of two events that claim one name, and flags the second', async () => {
    const { centre, one, other } = await twoDesks();
    const [, note] = eventsOf('a', 3);
    await one.sync([note]);
    const { stored, setAside } = await other.sync([{ ...note, text: 'Different' }]);
    expect([stored, setAside[0].name, other.pulled]).toEqual([[], nameOf(note), [note]]);
    expect(await centre.administer('GET', '/set-aside')).toMatchObject([
      { source: 'Desk 2', body: expect.stringContaining('Different') }
    ]);
  });

  it('passes on a kind and a field that it does not know, and serves a request with the fewest fields', async () => {
    const { centre, one, other } = await twoDesks();
    const [opened, note] = eventsOf('a', 3);
    const events = [
      { ...opened, mood: 'calm' },
      { ...note, kind: 'drone-launched', route: { via: [1, 2] } }
    ];
    await one.sync(events, { newOption: true });
    const reply = await centre.succeed('POST', '/sync', { token: other.token, body: {} });
    expect(reply.events).toEqual(events);
  });

  it('gives open calls before a backlog, and the backlog page by page', async () => {
    const { one, other } = await twoDesks();
    const [old, live] = [eventsOf('old', 35), eventsOf('live', 3, { closed: false })];
    await one.sync([...old, ...live]);
    const first = await other.sync([], { limit: 10 });
    expect([first.more, first.events.slice(0, 3)]).toEqual([true, live]);
    while ((await other.sync([], { limit: 10 })).more);
    expect(other.pulled.filter(({ call }) => call === 'old')).toEqual(old);
  });

  it("does not send closed calls that are past the centre's time on a device", async () => {
    const { one, other } = await twoDesks();
    await one.sync([...eventsOf('old', 3), ...eventsOf('still-open', 3, { closed: false })]);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * 24 * 3_600_000 });
    await one.sync(eventsOf('new', 3));
    expect(callsOf(await other.pullAll())).toEqual(['still-open', 'new']);
  });

  it("records how far the device's clock is out", async () => {
    const { centre, one } = await twoDesks();
    await one.sync(eventsOf('a', 1), { clock: Date.now() - 3_600_000 });
    const { clock_offset } = await centre.database
      .selectFrom('events')
      .selectAll()
      .executeTakeFirst();
    expect(Math.round(clock_offset / 60_000)).toBe(60);
  });

  it('asks for a pack that a call names, refuses a damaged copy, and then serves it', async () => {
    const { centre, one, other } = await twoDesks();
    const pack = bundledPack('open-ises');
    const supply = (body) => centre.request('POST', '/packs', { token: one.token, body });
    expect((await one.sync(eventsOf('a', 2, { hash: pack.hash }))).needPacks).toEqual([pack.hash]);
    expect((await supply({ ...pack, unsettled: 'Yellow' })).body.message).toContain(
      'does not match its hash'
    );
    expect((await supply(pack)).status).toBe(204);
    expect((await one.sync()).needPacks).toEqual([]);
    expect(await centre.succeed('GET', `/packs/${pack.hash}`, { token: other.token })).toEqual(
      pack
    );
  });

  it('gives a crew its own jobs, whole, and nothing else', async () => {
    const { centre, one } = await twoDesks();
    const { id } = await centre.administer('POST', '/people', {
      name: 'Ambulance 1',
      role: 'crew'
    });
    const phone = await centre.pair('Phone', id);
    const [mine, theirs] = [eventsOf('mine', 3, { closed: false }), eventsOf('theirs', 3)];
    await one.sync([...mine, ...theirs]);
    expect(await phone.pullAll()).toEqual([]);

    const job = { ...mine[0], seq: 3, kind: 'crew-set', person: id, assigned: true };
    await one.sync([job]);
    expect((await phone.pullAll()).map(nameOf).sort()).toEqual([...mine, job].map(nameOf));

    const note = { ...mine[1], seq: 4, writer: 'crew' };
    const reply = await phone.sync([
      note,
      { ...note, call: 'theirs' },
      { ...note, seq: 7, kind: 'closed', outcome: 'sent' },
      { ...job, call: 'new', writer: 'crew' },
      { ...note, seq: 5, by: centre.session.person.id }
    ]);
    expect([reply.stored, reply.setAside.length]).toEqual([['mine/4/crew'], 4]);
    expect((await phone.sync([job])).stored, 'sent again after a restore').toEqual(['mine/3/w']);
    expect(reply.centre.people.filter(({ pin }) => pin)).toEqual([]);

    await one.sync([
      { ...job, seq: 5, assigned: false },
      { ...mine[1], seq: 6 }
    ]);
    expect((await phone.sync()).events).toEqual([{ ...job, seq: 5, assigned: false }]);
  });
});

describe.each(DATABASES.filter(({ name }) => name === 'PostgreSQL'))(
  'several servers on $name',
  ({ fresh }) => {
    it('can all start at once on an empty database', async () => {
      const place = await fresh();
      const opened = await Promise.all([1, 2, 3].map(() => openDatabase(place)));
      expect(await opened[0].selectFrom('write_lock').selectAll().execute()).toHaveLength(1);
      await Promise.all(opened.map((database) => database.destroy()));
    });

    it('never let a pull skip an event that committed late', async () => {
      const centre = await localCentre(await fresh());
      const second = await localCentre(centre.place, { isSetUp: false });
      const [quick, reader] = [await centre.pair('Quick'), await centre.pair('Reader')];

      let quickPush;
      await write(second.database, async (slow) => {
        await append(slow, { id: 'slow', name: 'Slow' }, eventsOf('slow', 2));
        quickPush = quick.sync(eventsOf('quick', 2));
        await new Promise((resolve) => setTimeout(resolve, 300));
        await reader.sync();
      });
      await quickPush;
      expect(callsOf(await reader.pullAll())).toEqual(['slow', 'quick']);
    });
  }
);
