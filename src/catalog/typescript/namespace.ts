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

/**
 * What `import * as` gives for one of Node's modules, made without copying its exports.
 * compile.ts has a command's code call this as `require.namespace`.
 */
export function namespaceOf(id: string): unknown {
  return new Proxy({ default: require(id) }, READ_ONLY_VIEW);
}
