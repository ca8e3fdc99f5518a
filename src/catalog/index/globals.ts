/** Undoes what one file's top level did to the objects that all files in a process share. */
import childProcess from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import util from 'node:util';

// Taken now, and used in counted loops, since any method or iterator may be what was patched.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;
const { hasOwn, is } = Object;
const { chdir, cwd } = process;

const CLASSES = [
  ...[Object, Function, Array, String, Number, Boolean, BigInt, Symbol, RegExp, Date, Error],
  ...[Promise, Map, Set, WeakMap, WeakSet, Buffer, URL, URLSearchParams],
];
const NAMESPACES = [globalThis, JSON, Math, Reflect, Intl, console, process, process.env];
const MODULES = [fs, fs.promises, os, path, util, childProcess];

interface Noted {
  owner: object;
  keys: PropertyKey[];
  properties: Record<PropertyKey, PropertyDescriptor>;
  extensible: boolean;
}

function note(owner: object): Noted {
  const properties = Object.getOwnPropertyDescriptors(owner);
  // On a newer Node, reading the globals loads modules that add more.
  return { owner, keys: ownKeys(properties), properties, extensible: isExtensible(owner) };
}

function restore({ owner, keys, properties, extensible }: Noted): boolean {
  if (isExtensible(owner) !== extensible) return false;
  const present = ownKeys(owner);
  for (let at = 0; at < present.length; at++) {
    const key = present[at] as PropertyKey;
    // Node and libraries keep their own books under symbols.
    if (typeof key === 'string' && !hasOwn(properties, key) && !deleteProperty(owner, key))
      return false;
  }
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at] as PropertyKey;
    const was = properties[key] as PropertyDescriptor;
    const now = getOwnPropertyDescriptor(owner, key);
    if (key === '_eventsCount' || (now && is(now.value, was.value) && now.get === was.get))
      continue;
    if (!defineProperty(owner, key, was)) return false;
  }
  return true;
}

/**
 * Call it before any file has run. The function that it gives puts all back as it is now, or
 * gives false where it cannot, as after `Object.freeze`.
 */
export function noteGlobals(): () => boolean {
  const prototypes = CLASSES.map(({ prototype }) => prototype as object);
  const noted = [...prototypes, ...CLASSES, ...NAMESPACES, ...MODULES].map(note);
  const folder = cwd();
  return () => {
    let isBack = true;
    for (let at = 0; at < noted.length; at++) isBack = restore(noted[at] as Noted) && isBack;
    if (cwd() !== folder) chdir(folder);
    return isBack;
  };
}
