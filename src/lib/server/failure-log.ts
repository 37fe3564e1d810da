/** An error's message can quote the data that caused it, so only its kind and its stack are logged. */
export function logFailure(during: string, cause: unknown): void {
  const { name, code, stack, message } = cause as NodeJS.ErrnoException;
  const frames = (stack ?? '')
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  console.error([`${during} failed: ${name} ${code ?? ''}`, ...frames].join('\n'));
}
