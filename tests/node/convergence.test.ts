import { testDevice } from '../support/test-device';

import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { prune } from '../../src/lib/device/sync/prune';
import { syncRound } from '../../src/lib/device/sync/round';
import { Refused } from '../../src/lib/device/request';
import { backUp, restore } from '../../src/lib/server/database/backup';
import { nameOf } from '../../src/lib/sync/names';
import { eventsOf } from '../support/centre';
import { DATABASES } from '../support/databases';
import { localCentre } from '../support/local-centre';

const DEVICES = 3;
const device = fc.nat(DEVICES - 1);
const FAULTS = ['none', 'dropped', 'doubled', 'reply lost', 'delayed', 'two tabs'];

const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ write: device, call: fc.nat(3), clock: fc.nat(), closes: fc.boolean() })
  },
  {
    weight: 6,
    arbitrary: fc.record({
      sync: device,
      fault: fc.constantFrom(...FAULTS),
      size: fc.integer({ min: 1, max: 6 })
    })
  },
  { weight: 2, arbitrary: fc.record({ deliverLate: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ server: fc.constantFrom('backup', 'restore') }) }
);

const sorted = (events) =>
  events.toSorted((one, other) => nameOf(one).localeCompare(nameOf(other)));

async function drain({ database, send }) {
  while ((await syncRound(database, send, 4)).more);
}

describe.each(DATABASES)('devices and a server on $name', ({ fresh }) => {
  it('converge through dropped, doubled and reordered requests, lost replies, wrong clocks and restores', async () => {
    const centre = await localCentre(await fresh());
    const [empty, backup] = ['empty.gz', 'backup.gz'].map((name) => join(centre.place.data, name));
    await backUp(centre.database, empty);

    const property = fc.asyncProperty(
      fc.array(step, { minLength: 15, maxLength: 60, size: 'max' }),
      async (steps) => {
        await restore(centre.database, empty);
        const devices = [];
        while (devices.length < DEVICES) devices.push(await testDevice(centre));
        await backUp(centre.database, backup);
        const [written, delayed] = [[], []];

        const faulty = (send, fault, skew) => async (request) => {
          const deliver = () => send({ ...request, clock: skew });
          if (fault === 'delayed') delayed.push(deliver);
          if (fault === 'dropped' || fault === 'delayed') throw new Error('Lost');
          if (fault === 'doubled') await deliver();
          const reply = await deliver();
          if (fault === 'reply lost') throw new Error('Lost');
          return reply;
        };

        for (const one of steps) {
          if ('write' in one) {
            const action = one.closes
              ? { kind: 'closed', outcome: 'sent' }
              : { kind: 'noted', text: `${written.length}` };
            const [call, writer] = [`call-${one.call}`, `device-${one.write}`];
            const seq = written.filter(
              (event) => event.call === call && event.writer === writer
            ).length;
            written.push({ call, writer, seq, at: one.clock * 1000, elapsed: seq, ...action });
            await devices[one.write].record(written.slice(-1));
          } else if ('sync' in one) {
            const { database, send } = devices[one.sync];
            const round = () =>
              syncRound(database, faulty(send, one.fault, one.sync * 1e12), one.size).catch(
                (cause) => {
                  if (cause.message !== 'Lost') throw cause;
                }
              );
            await Promise.all(one.fault === 'two tabs' ? [round(), round()] : [round()]);
          } else if ('deliverLate' in one) {
            await delayed.splice(one.deliverLate % (delayed.length || 1), 1)[0]?.();
          } else {
            await (one.server === 'backup' ? backUp : restore)(centre.database, backup);
          }
        }

        for (const each of [...devices, ...devices]) await drain(each);
        const rows = await centre.database.selectFrom('events').select('body').execute();
        expect(sorted(rows.map(({ body }) => JSON.parse(body)))).toEqual(sorted(written));
        for (const { database } of devices) {
          expect(sorted(await database.events.toArray())).toEqual(sorted(written));
          expect([await database.outbox.count(), await database.setAside.count()]).toEqual([0, 0]);
        }
      }
    );
    await fc.assert(property, { seed: 3, numRuns: 40 });
  }, 300_000);
});

describe("a device's outbox", () => {
  const paired = async () => testDevice(await localCentre(await DATABASES[0].fresh()));
  const unsent = async ({ database }) => (await database.outbox.toArray()).map(nameOf);

  it('sends an open call before the backlog', async () => {
    const desk = await paired();
    const backlog = eventsOf('old', 20).map((event) => ({ ...event, at: event.at + 1e6 }));
    await desk.record([...backlog, ...eventsOf('live', 3, { closed: false })]);
    const { reply } = await syncRound(desk.database, desk.send, 3);
    expect(reply.stored).toEqual(['live/0/w', 'live/1/w', 'live/2/w']);
  });

  it('is cleared only by an acknowledgement that names the event', async () => {
    const desk = await paired();
    await desk.record(eventsOf('a', 3));
    for (const status of [401, 500]) {
      const refuse = () => Promise.reject(new Refused(status, 'no', 'No'));
      await expect(syncRound(desk.database, refuse, 10)).rejects.toThrow('No');
    }
    const partly = async (request) => ({ ...(await desk.send(request)), stored: ['a/1/w'] });
    await syncRound(desk.database, partly, 10);
    expect(await unsent(desk)).toEqual(['a/0/w', 'a/2/w']);
  });

  it('gets past one event that a proxy finds too large', async () => {
    const desk = await paired();
    await desk.record(eventsOf('a', 8));
    const send = (request) =>
      request.events.some(({ seq }) => seq === 5)
        ? Promise.reject(new Refused(413, 'unknown', 'Too large'))
        : desk.send(request);
    await drain({ database: desk.database, send });
    expect(await unsent(desk)).toEqual([]);
    expect(await desk.database.setAside.toArray()).toMatchObject([{ seq: 5, reason: 'Too large' }]);
  });

  it('lets a synced call go in time, and never one that is unsent, set aside or open here', async () => {
    const desk = await paired();
    const refused = { ...eventsOf('refused', 3)[1], text: 7 };
    await desk.record([
      ...eventsOf('done', 3),
      refused,
      ...eventsOf('refused', 3).slice(2),
      ...eventsOf('open', 2, { closed: false })
    ]);
    await desk.record(eventsOf('partly', 3).slice(0, 2));
    await drain(desk);
    await desk.record([...eventsOf('partly', 3).slice(2), ...eventsOf('never', 3)]);
    const calls = async () => [
      ...new Set((await desk.database.events.toArray()).map(({ call }) => call))
    ];

    await prune(desk.database, Date.now() - 60_000);
    expect(await calls()).toContain('done');
    await prune(desk.database, Infinity);
    expect(await calls()).toEqual(['never', 'open', 'partly', 'refused']);
  });
});
