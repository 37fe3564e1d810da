/**
 * Loaded before every test and test server. A password's hash is slow on purpose, and the tests make
 * hundreds, so here it runs at a low cost. A test that needs the true hash sets FULL_SCRYPT.
 */
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const { scrypt } = crypto;
crypto.scrypt = (password, salt, length, cost, done) =>
  scrypt(password, salt, length, process.env.FULL_SCRYPT ? cost : { ...cost, N: 2 ** 9 }, done);
syncBuiltinESMExports();
