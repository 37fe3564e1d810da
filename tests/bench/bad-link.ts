import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A TCP relay to the test's own server. It counts bytes, and can share one slow line between both
 * directions and cut a share of sync requests: half before they arrive, half before their reply.
 */
export async function startLink(port) {
  const link = { bytes: 0, requests: 0, failures: 0, bitsASecond: Infinity, failEvery: Infinity };
  const sockets = new Set();
  let freeAt = 0;

  function carry(chunk, deliver) {
    link.bytes += chunk.length;
    if (link.bitsASecond === Infinity) return deliver();
    freeAt = Math.max(freeAt, performance.now()) + (chunk.length * 8000) / link.bitsASecond;
    setTimeout(deliver, freeAt - performance.now());
  }

  const relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    const cut = () => (near.destroy(), far.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', cut).setNoDelay());
    near.on('close', cut);
    let fate = 'pass';

    near.on('data', (chunk) => {
      const text = chunk.toString('latin1', 0, 30);
      if (link.failEvery < Infinity && text.startsWith('GET /api/v1/live')) return cut();
      if (text.startsWith('POST /api/v1/sync')) {
        const fails = ++link.requests % link.failEvery === 0;
        fate = !fails ? 'pass' : ++link.failures % 2 ? 'lose request' : 'lose reply';
      }
      carry(chunk, () => {
        if (fate !== 'lose request') return far.write(chunk);
        // A browser quietly repeats a request whose connection resets, so the failure is spelt out.
        near.end('HTTP/1.1 502 Bad Gateway\r\nconnection: close\r\n\r\n');
      });
    });
    far.on('data', (chunk) =>
      carry(chunk, () =>
        fate === 'lose reply' ? near.end(chunk.subarray(0, 40)) : near.write(chunk)
      )
    );
    far.on('end', () => carry('', () => near.end()));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(link, {
    url: `http://127.0.0.1:${relay.address().port}`,
    drop: () => sockets.forEach((socket) => socket.destroy()),
    stop: () => (link.drop(), relay.close())
  });
}
