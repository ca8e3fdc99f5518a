/** A Lua string literal. Decimal escapes mean the same in every version of Lua, and in LuaJIT. */
export function luaString(text: string): string {
  const escaped = text.replace(/["\\]|[\0-\x1f\x7f]/g, (char) =>
    '"\\'.includes(char) ? `\\${char}` : `\\${String(char.charCodeAt(0)).padStart(3, '0')}`,
  );
  return `"${escaped}"`;
}
