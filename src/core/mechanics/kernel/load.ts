const modules = new Map<string, WebAssembly.Module>();
const pageBytes = 65536;

/**
 * Starts a compiled kernel with all the memory that it will ever need: an array of doubles for each entry of
 * `sizes`. The kernel takes an array's `byteOffset` as its address.
 */
export function loadKernel<Name extends string>(base64: string, sizes: Record<Name, number>) {
  const module =
    modules.get(base64) ??
    new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  modules.set(base64, module);
  const { exports } = new WebAssembly.Instance(module);
  const memory = exports.memory as WebAssembly.Memory;

  // Each array starts on a cache line.
  const bytesOf = (count: number) => Math.ceil(count / 8) * 64;
  const entries = Object.entries<number>(sizes);
  let next = memory.buffer.byteLength;
  memory.grow(Math.ceil(entries.reduce((sum, [, count]) => sum + bytesOf(count), 0) / pageBytes));
  const arrays = {} as Record<Name, Float64Array>;
  for (const [name, count] of entries) {
    arrays[name as Name] = new Float64Array(memory.buffer, next, count);
    next += bytesOf(count);
  }
  return { exports: exports as unknown, arrays };
}
