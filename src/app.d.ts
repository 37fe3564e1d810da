declare module 'virtual:packs' {
  type Pack = import('./lib/protocol/pack').Pack;
  const packs: (Pick<Pack, 'id' | 'name' | 'version' | 'hash'> & {
    load(): Promise<{ default: Pack }>;
  })[];
  export default packs;
}

declare module 'virtual:cases' {
  const cases: import('./lib/practice/call/schema').WrittenCase[];
  export default cases;
}
