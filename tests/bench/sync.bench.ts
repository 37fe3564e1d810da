import { expect, test } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import pg from 'pg';
import { LIMITS } from '../../src/lib/sync/names';
import { CallTaker } from '../support/call-taker';
import { TestCentre } from '../support/centre';
import { DATABASES } from '../support/databases';
import { startServer } from '../support/server';
import { startLink } from './bad-link';
import { median, percentile, report } from './figures';
import { typicalCall } from './typical-call';

/** The same rows in the same batches, with a key and a durable commit, and nothing else. */
async function bareInserts({ data, url }, batches) {
  const create =
    'create table bare (call text, seq integer, writer text, body text, primary key (call, seq, writer))';
  const rows = batches.map((batch) =>
    batch.flatMap((one) => [one.call, one.seq, one.writer, JSON.stringify(one)])
  );
  const insert = (values, mark) =>
    `insert into bare values ${Array.from({ length: values.length / 4 }, (_, row) => `(${[1, 2, 3, 4].map((at) => mark(row * 4 + at))})`)}`;

  if (url) {
    const client = new pg.Client(url);
    await client.connect();
    await client.query(create);
    const began = performance.now();
    for (const values of rows)
      await client.query(
        insert(values, (at) => `$${at}`),
        values
      );
    return client.end().then(() => performance.now() - began);
  }
  const database = new Sqlite(join(data, 'bare.sqlite'));
  database.exec(`pragma journal_mode = wal; pragma synchronous = full; ${create}`);
  const began = performance.now();
  for (const values of rows) database.prepare(insert(values, () => '?')).run(values);
  return performance.now() - began;
}

async function pairedTablet(browser, url, code) {
  const taker = new CallTaker(await browser.newPage());
  await taker.page.goto(`${url}/pair#${code}`);
  await taker.tap('Pair');
  await taker.readyOffline();
  await expect(taker.page.getByText('All synced')).toBeVisible();
  await taker.page.waitForTimeout(1000);
  return taker;
}

/** Puts calls on a device as if they had been taken there, and brings it to the front. */
function addBacklog({ page }, events) {
  return page.evaluate(async (all) => {
    const database = await new Promise(
      (resolve) => (indexedDB.open('stayline').onsuccess = ({ target }) => resolve(target.result))
    );
    const transaction = database.transaction(['events', 'outbox'], 'readwrite');
    for (const event of all) {
      const { call, seq, writer, at } = event;
      transaction.objectStore('events').put(event);
      transaction.objectStore('outbox').put({ call, seq, writer, at });
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    dispatchEvent(new Event('focus'));
  }, events);
}

const drained = (taker, timeout) =>
  expect.poll(async () => (await taker.stored('outbox')).length, { timeout }).toBe(0);

for (const { name, fresh } of DATABASES) {
  test(`events stored durably on ${name}`, async () => {
    const events = Array.from({ length: 2000 }, () => typicalCall()).flat();
    const batches = Array.from({ length: Math.floor(events.length / LIMITS.batch) }, () =>
      events.splice(0, LIMITS.batch)
    );
    const bodies = batches.map((batch) =>
      gzipSync(JSON.stringify({ events: batch, cursor: 2 ** 30 }))
    );
    const server = await startServer({ place: await fresh() });
    const { token } = await (await TestCentre.at(server)).pair();
    const headers = { authorization: `Bearer ${token}`, 'content-encoding': 'gzip' };

    let stored = 0;
    const began = performance.now();
    for (const body of bodies) {
      stored += (
        await (await fetch(`${server.url}/api/v1/sync`, { method: 'POST', headers, body })).json()
      ).stored.length;
    }
    const took = performance.now() - began;
    await server.stop();

    expect(stored).toBe(batches.length * LIMITS.batch);
    const ratio = (await bareInserts(server.place, batches)) / took;
    report(
      `Stored on ${name}`,
      (stored * 1000) / took,
      'events a second',
      { atLeast: 5000 },
      `${ratio.toFixed(2)} of bare inserts`
    );
  });
}

test('what a call costs on the wire, and how soon another device has it', async ({ browser }) => {
  const server = await startServer();
  const centre = await TestCentre.at(server);
  const link = await startLink(server.port);
  const taker = await pairedTablet(browser, link.url, await centre.pairingCode());
  const other = await pairedTablet(browser, server.url, await centre.pairingCode());
  await other.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.delays = [];
    IDBObjectStore.prototype.put = function (row) {
      if (this.name === 'events')
        this.transaction.addEventListener('complete', () =>
          window.delays.push(Date.now() - row.at)
        );
      return put.call(this, row);
    };
  });

  link.bytes = 0;
  await taker.entry({ complaint: 'My husband has chest pain and feels sick' });
  await taker.tap(/M5 Chest pain/, 'Mark sent', 'Yes');
  await taker.answerNoUntil(/Short report/);
  await taker.end('Help sent');
  await drained(taker);
  const delays = await other.page.evaluate(() => window.delays);
  report(
    'A call sent tap by tap',
    link.bytes / 1000,
    'KB',
    { atMost: 4 },
    `${delays.length} events`
  );
  report(
    'Tap to another device, slowest',
    percentile(delays, 1),
    'ms',
    { atMost: 1000 },
    `median ${median(delays)} ms`
  );

  link.bytes = 0;
  await addBacklog(taker, typicalCall());
  await drained(taker);
  report('A call sent afterwards', link.bytes / 1000, 'KB', { atMost: 4 });
  link.stop();
  await server.stop();
});

test('a backlog of 200 calls over 50 kbit/s, with a third of requests failing', async ({
  browser
}) => {
  const server = await startServer();
  const centre = await TestCentre.at(server);
  const link = await startLink(server.port);
  const taker = await pairedTablet(browser, link.url, await centre.pairingCode());
  const events = Array.from({ length: 200 }, () => typicalCall('3fa9c01b7de')).flat();

  Object.assign(link, { bytes: 0, requests: 0, bitsASecond: 50_000, failEvery: 3 }).drop();
  const began = performance.now();
  await addBacklog(taker, events);
  await drained(taker, 500_000);
  const took = `${Math.round((performance.now() - began) / 1000)} s, ${Math.round(link.bytes / 1000)} KB`;

  const arrived = await (await centre.pair('Reader')).pullAll();
  const detail = `in ${took}, ${link.failures} of ${link.requests} requests failed`;
  report(
    'Backlog delivered',
    (100 * arrived.length) / events.length,
    '%',
    { atLeast: 100 },
    detail
  );
  link.stop();
  await server.stop();
});
