import { X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { issueCertificate, loadAuthority } from '../../src/lib/server/https/authority';
import { scratchFolder, startServer } from '../support/server';

async function serve(options) {
  const server = await startServer(options);
  onTestFinished(server.stop);
  return server;
}

function health(server, ca, servername = undefined) {
  return new Promise((resolve, reject) => {
    get(`${server.url}/api/health`, { ca, servername, agent: false }, (response) =>
      resolve(response.resume().statusCode)
    ).on('error', reject);
  });
}

async function certificateFlags(authority, name) {
  const folder = scratchFolder();
  return Object.entries(await issueCertificate(authority, [name])).flatMap(([part, pem]) => {
    writeFileSync(join(folder, part), pem);
    return [`--${part}`, join(folder, part)];
  });
}

describe('HTTPS', () => {
  it('with a local authority guides a tablet to a certificate that it can then trust for good', async () => {
    const first = await serve({ flags: ['--local-ca'] });
    const guide = await (await fetch(first.trust)).text();
    const ca = await (await fetch(first.trust + /href="(\S+\.crt)"/.exec(guide)[1])).text();
    expect(guide).toContain(first.fingerprint);
    expect(new X509Certificate(ca).fingerprint256).toBe(first.fingerprint);
    await expect(health(first)).rejects.toThrow('unable to verify');
    expect((await fetch(`${first.trust}/api/v1/sync`, { method: 'POST' })).status).toBe(404);
    await first.stop();

    const restarted = await serve({
      place: first.place,
      flags: ['--local-ca', '--name', 'desk.local']
    });
    expect([await health(restarted, ca), await health(restarted, ca, 'desk.local')]).toEqual([
      200, 200
    ]);
  });

  it("with a certificate and key serves them, and the centre's authority is no good for other names", async () => {
    const authority = await loadAuthority(scratchFolder(), ['centre.example']);
    const own = await serve({ flags: await certificateFlags(authority, 'centre.example') });
    expect(await health(own, authority.certificate, 'centre.example')).toBe(200);
    const other = await serve({ flags: await certificateFlags(authority, 'other.example') });
    await expect(health(other, authority.certificate, 'other.example')).rejects.toThrow(
      'permitted subtree'
    );
  });

  it('names a key that does not match its certificate', async () => {
    const authority = await loadAuthority(scratchFolder(), []);
    const [one, other] = [
      await certificateFlags(authority, 'a.local'),
      await certificateFlags(authority, 'b.local')
    ];
    await expect(startServer({ flags: [...one.slice(0, 2), ...other.slice(2)] })).rejects.toThrow(
      'not a matching pair'
    );
  });
});
