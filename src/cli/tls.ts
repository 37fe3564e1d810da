/** Turns the HTTPS options of `serve` into a certificate. */
import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import * as local from '../lib/server/https/authority';
import { trustGuide } from '../lib/server/https/guide';
import { Fault } from './fault';

export interface TlsOptions {
  data: string;
  cert?: string;
  key?: string;
  localCa?: boolean;
  name?: string[];
}

export async function prepareTls({ data, cert, key, localCa, name = [] }: TlsOptions) {
  if (localCa) {
    const chosen = name.map((one) => one.toLowerCase());
    const authority = await local.loadAuthority(data, chosen).catch((cause: Error) => {
      throw new Fault(`Cannot use the local authority: ${cause.message}.`);
    });
    const names = () => [...chosen, ...local.machineNames(authority)];
    return {
      current: () => local.issueCertificate(authority, names()),
      plain: trustGuide(authority),
      name: names()[0],
      fingerprint: local.fingerprintOf(authority)
    };
  }

  if (!cert || !key) throw new Fault('Give --cert and --key together.');
  const current = async (): Promise<SecureContextOptions> => {
    const certificate = { cert: readFileSync(cert), key: readFileSync(key) };
    try {
      createSecureContext(certificate);
    } catch (cause) {
      throw new Fault(
        `--cert and --key are not a matching pair of PEM files (${(cause as Error).message}).`
      );
    }
    return certificate;
  };
  return { current, plain: trustGuide(), name: name[0] };
}
