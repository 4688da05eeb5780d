// Compiles each AssemblyScript kernel to WebAssembly, wrapped in a TypeScript module, so that the same import
// works in Node, in Electron, in tests and inside an asar archive.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newestChange } from './newest-change.js';

const sources = join(import.meta.dirname, '../src/core/mechanics/kernel/assembly');
const compiled = join(sources, '../compiled');
// Plain SIMD only: relaxed SIMD rounds differently on different processors.
// Warning 112 is about SIMD values that leave the module; ours only pass between its source files.
const flags = '-O3 --enable simd --runtime stub --noAssert --disableWarning 112 --outFile kernel.wasm'.split(
  ' ',
);

for (const file of readdirSync(sources).filter((name) => name.endsWith('.kernel.ts'))) {
  const target = join(compiled, file.replace('.kernel', ''));
  if (newestChange(target) > newestChange(sources)) continue;
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error } = await main([file, '--baseDir', sources, ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw error;
  mkdirSync(compiled, { recursive: true });
  writeFileSync(target, `export default '${Buffer.from(binary).toString('base64')}' as string;\n`);
}
