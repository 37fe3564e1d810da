import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { DraftCheck } from './draft-check.svelte';

let workers;

class HeldWorker {
  jobs = [];
  isStopped = false;
  constructor() {
    workers.push(this);
  }
  postMessage(job) {
    this.jobs.push(job);
  }
  terminate() {
    this.isStopped = true;
  }
  reply(hash, problems = []) {
    this.onmessage({ data: { pack: { hash }, problems } });
  }
}

function edit(check, text) {
  check.run({ 'pack.yaml': text });
  vi.runAllTimers();
}

beforeEach(() => {
  workers = [];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', HeldWorker);
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('drops the result for an earlier source, and goes on to the latest alone', () => {
  const check = new DraftCheck();
  for (const text of ['one', 'two', 'three']) edit(check, text);
  const [worker] = workers;
  worker.reply('of one');
  expect([check.stage, check.pack]).toEqual(['checking', undefined]);
  expect(worker.jobs.map(({ source }) => source['pack.yaml'])).toEqual(['one', 'three']);

  worker.reply('of three');
  expect([check.stage, check.pack.hash, check.hasPassed]).toEqual(['proving', 'of three', false]);
  check.prove();
  worker.reply('of three');
  expect([check.hasPassed, worker.jobs.at(-1).withProof, workers.length]).toEqual([true, true, 1]);
});

it('stops a proof at an edit, and does not pass on the strength of it', () => {
  const check = new DraftCheck();
  edit(check, 'one');
  workers[0].reply('of one');
  check.prove();
  edit(check, 'two');
  expect(workers[0].isStopped).toBe(true);
  workers[1].reply('of two', [{ message: 'broken' }]);
  expect([check.stage, check.hasPassed]).toEqual(['done', false]);
});
