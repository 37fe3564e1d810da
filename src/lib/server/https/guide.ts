/** What a tablet gets over plain HTTP from an HTTPS server: the way to the secure address. */
import { createHash } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { fingerprintOf, type Authority } from './authority';

const CERTIFICATE = '/stayline-centre.crt';
const STYLE = `
body { font: 1.1rem/1.45 system-ui, sans-serif; max-width: 40rem; margin: auto; padding: 1rem; color: #12202b }
a { display: block; margin: 0.75rem 0; padding: 1rem; border-radius: 10px; background: #0b5a8a; color: #fff; font-weight: 600; text-align: center; text-decoration: none }
code { overflow-wrap: anywhere }
li { margin-bottom: 1rem }`;
const POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`;

/** With no authority of our own there is nothing to install, so it only redirects. */
export function trustGuide(authority?: Authority): RequestListener {
  return ({ url, headers: { host = '' } }, response) => {
    if (!/^[\w.:[\]-]+$/.test(host)) return void response.writeHead(400).end();
    if (!authority) return void response.writeHead(307, { location: `https://${host}/` }).end();

    if (url === CERTIFICATE) {
      response
        .writeHead(200, { 'content-type': 'application/x-x509-ca-cert' })
        .end(authority.certificate);
    } else {
      const headers = {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': POLICY
      };
      response
        .writeHead(url === '/' ? 200 : 404, headers)
        .end(page(host, fingerprintOf(authority)));
    }
  };
}

function page(host: string, fingerprint: string): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Trust this centre · Stayline</title>
<style>${STYLE}</style>
<main>
<h1>Trust this centre</h1>
<p>Do this once on each device, so that Stayline can work offline.</p>
<ol>
<li><a href="${CERTIFICATE}" download>Download the certificate</a></li>
<li>Install it.
<p><strong>Android:</strong> in Settings, search for “CA certificate”, choose “Install anyway”, and pick the downloaded file.</p>
<p><strong>iPad or iPhone:</strong> in Settings, tap “Profile Downloaded”, then Install. Then turn it on under General, About, Certificate Trust Settings.</p>
<p><strong>Windows:</strong> open the file, and install it under “Trusted Root Certification Authorities”.</p>
<p><strong>Mac:</strong> open the file, and set it to “Always Trust” in Keychain Access.</p></li>
<li>In the installed certificate’s details, check that the SHA-256 fingerprint is the one that the server printed when it started. It should be:
<p><code>${fingerprint}</code></p></li>
<li><a href="https://${host}/">Open Stayline</a></li>
</ol>
</main>
</html>`;
}
