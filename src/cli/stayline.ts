#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { UnreadableText } from '../lib/server/pack-folders';
import { check } from './check';
import { codes } from './codes';
import { Fault } from './fault';
import { find } from './find';
import { run } from './run';
import { serve } from './serve';

const program = new Command('stayline').description(description).version(version);

function command(name: string, summary: string): Command {
  return program.command(name).description(summary).option('--json', 'print JSON alone');
}

function packCommand(name: string, summary: string): Command {
  return command(name, summary).argument('<pack>', "a bundled pack's id, or a pack's folder");
}

function readPort(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) <= 65535) return Number(typed);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

command('serve', 'serve the app and the API')
  .addOption(new Option('--port <n>', 'port').env('PORT').default(3000).argParser(readPort))
  .addOption(new Option('--host <h>', 'address to listen on').env('HOST').default('localhost'))
  .option('--data <dir>', "folder for the server's data", 'data')
  .action(serve);

packCommand('check', 'compile a pack, check it and run its scenarios').action(check);

packCommand('codes', 'list every determinant, and whether a call can reach it').action(codes);

packCommand('run', 'take the calls that scenario files describe')
  .argument('<scenario...>', 'YAML or JSON scenario files')
  .action(run);

packCommand('find', 'suggest cards for each phrase on standard input').action(find);

// `stayline codes | head` closes the pipe early, which is no fault.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
  if (cause.code !== 'EPIPE') throw cause;
});

try {
  await program.parseAsync();
} catch (cause) {
  const isSystemError = cause instanceof Error && 'syscall' in cause;
  if (cause instanceof UnreadableText)
    console.error(`${cause.file}:${cause.line}: ${cause.message}`);
  else if (cause instanceof Fault || isSystemError) console.error(cause.message);
  else throw cause;
  process.exitCode = 1;
}
