type Holder = { default: Record<PropertyKey, unknown> };

const exported = (holder: Holder, key: PropertyKey): unknown =>
  key === 'default' ? holder.default : holder.default[key];

const READ_ONLY_VIEW: ProxyHandler<Holder> = {
  get: (holder, key) => (key === Symbol.toStringTag ? 'Module' : exported(holder, key)),
  has: (holder, key) => key === 'default' || key in holder.default,
  ownKeys: (holder) => ['default', ...Object.keys(holder.default)].sort(),
  getOwnPropertyDescriptor: (holder, key) =>
    key === 'default' || Object.hasOwn(holder.default, key)
      ? { value: exported(holder, key), enumerable: true, writable: true, configurable: true }
      : undefined,
  set: () => false,
};

const builtins = new Set<unknown>();

export function requireBuiltin(id: string): unknown {
  const exports: unknown = require(id);
  builtins.add(exports);
  return exports;
}

/**
 * What `import * as` gives for one of Node's modules, made without copying its exports, and nothing
 * for any other. compile.ts has a command's code call this as `require.namespace`.
 */
export function namespaceOf(exports: Holder['default']): unknown {
  return builtins.has(exports) ? new Proxy({ default: exports }, READ_ONLY_VIEW) : undefined;
}
