import { randomBytes, randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { TestCall } from '../support/test-call';

const pack = JSON.parse(readFileSync('dist/packs.json', 'utf8')).find(
  ({ id }) => id === 'open-ises'
);
const id = (length) => randomBytes(length).toString('hex').slice(0, length);

/** A whole chest-pain call on the real engine, with ids and times as random as real ones. */
export function typicalCall(writer = id(11)) {
  const answers = {
    location: `${randomInt(200)} Mill Road, by the bridge, ${id(6)}`,
    callback: `07${randomInt(1e8)}`,
    complaint: 'My husband has chest pain and feels sick',
    'caller-name': 'His wife',
    age: 36 + randomInt(50),
    nausea: 'yes'
  };
  const call = new TestCall(pack).interview(answers).choose('M5').send().interview(answers);
  while (call.step.kind === 'say')
    call.tap({ kind: 'said', line: call.step.line.id, skipped: false });
  call.tap({ kind: 'closed', outcome: 'sent' });

  const [name, began] = [id(20), Date.now() - randomInt(1e9)];
  let elapsed = 0;
  return call.events.map((event) => {
    elapsed += 1000 + randomInt(5000);
    return { ...event, call: name, writer, by: 'Xk3_9aQz', at: began + elapsed, elapsed };
  });
}
