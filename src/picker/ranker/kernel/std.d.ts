/** AssemblyScript's library has these, but its own declarations leave them out. */
declare namespace heap {
  function reset(): void;
}

declare module 'util/casemap' {
  export function casemap(code: u32, toCapital: i32): i32;
}
