/** Made by scripts/vite/isolatedLibraries.ts. */
declare module 'virtual:prism' {
  const Prism: Pick<typeof import('prismjs'), 'tokenize' | 'languages'>;
  export default Prism;
}
