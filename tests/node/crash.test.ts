import { describe, expect, it } from 'vitest';
import { nameOf } from '../../src/lib/sync/names';
import { eventsOf, TestCentre } from '../support/centre';
import { DATABASES } from '../support/databases';
import { startServer } from '../support/server';

const KILLS = 50;

describe.each(DATABASES)('a server on $name', ({ fresh }) => {
  it(`loses no acknowledged event when it is killed ${KILLS} times during uploads`, async () => {
    const place = await fresh();
    let server = await startServer({ place });
    const centre = await TestCentre.at(server);
    centre.send = (path, options) => fetch(server.url + path, options);
    const desks = [await centre.pair('One'), await centre.pair('Two'), await centre.pair('Three')];
    const acknowledged = [];
    let calls = 0;

    try {
      for (let kill = 0; kill < KILLS; kill++) {
        let underWay;
        const firstAcknowledgement = new Promise((resolve) => (underWay = resolve));
        const uploads = desks.map(async (desk) => {
          for (;;) {
            const reply = await desk.sync(eventsOf(`call-${calls++}`, 40), { limit: 0 });
            if (reply.lost) return 'the log went backwards';
            acknowledged.push(...reply.stored);
            underWay();
          }
        });
        const ends = Promise.allSettled(uploads);
        await Promise.race([firstAcknowledgement, ends]);
        await new Promise((resolve) => setTimeout(resolve, (kill * 7) % 40));
        await server.stop();

        // Each upload was cut off by the kill, and by nothing else.
        for (const end of await ends) expect(end.reason).toBeInstanceOf(TypeError);
        server = await startServer({ place });
      }

      const names = (await (await centre.pair('Reader')).pullAll()).map(nameOf);
      const held = new Set(names);
      expect(acknowledged.length).toBeGreaterThanOrEqual(KILLS * 40);
      expect(acknowledged.filter((name) => !held.has(name))).toEqual([]);
      expect([held.size, names.length % 40]).toEqual([names.length, 0]);
    } finally {
      await server.stop();
    }
  }, 400_000);
});
