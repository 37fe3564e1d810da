export interface OutputOptions {
  json?: boolean;
}

export function print({ json }: OutputOptions, data: unknown, lines: string[]): void {
  console.log(json ? JSON.stringify(data, null, 2) : lines.join('\n'));
}
