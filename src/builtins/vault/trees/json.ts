/** Nested objects, or what `stash dump -f json` prints: `{name: [id, value, children]}`. */

import { isTable } from '../../../config/tree.ts';
import { messageOf } from '../../../system/errors.ts';
import { MAX_DEPTH } from '../path.ts';
import { addLeaf, type Branch, type Leaves, mistake, treeOf } from './leaf.ts';

/** The key for the value of a path that also has others below it. No name is empty. */
const OWN_VALUE = '';
/** A string, with its colon if it is a name; a brace; a number. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]|-?\d[\d.eE+-]*/gs;

/** The value and children of a node of stash, whose early releases wrote no id. */
function stashNode(node: unknown[]): { value: string; children: object } | undefined {
  const [value, children, ...rest] = typeof node[0] === 'number' ? node.slice(1) : node;
  const hasChildren = typeof children === 'object' && children !== null;
  return typeof value === 'string' && hasChildren && rest.length === 0
    ? { value, children }
    : undefined;
}

function placeOf(text: string, source: string, position: number): string {
  return `${source}:${text.slice(0, position).split('\n').length}`;
}

function parse(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? placeOf(text, source, Number(position)) : source;
    throw mistake(where, 'this is not valid JSON');
  }
}

/** `JSON.parse` silently keeps the last of two equal names, and reads a PIN of 12e3 as 12000. */
function refuseLosses(validJson: string, source: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: text, 2: colon, index } of validJson.matchAll(TOKEN)) {
    const refuse = (message: string, hint: string): never => {
      throw mistake(placeOf(validJson, source, index), message, hint);
    };
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (text && colon) {
      const name: string = JSON.parse(text);
      if (open.at(-1)?.has(name)) refuse('a name appears twice', 'Rename one of them.');
      open.at(-1)?.add(name);
    } else if (!text && String(Number(token)) !== token) {
      refuse('a number would not keep its digits', 'Put the value in double quotes.');
    }
  }
}

export function readJsonTree(text: string, source: string): Leaves {
  const leaves: Leaves = new Map();

  const visit = (node: unknown, names: string[], depth: number): void => {
    const where = names.length > 0 ? `${source}, at ${JSON.stringify(names.join('/'))}` : source;
    // A level of stash's takes up to three here.
    if (depth > 3 * MAX_DEPTH + 3) throw mistake(source, 'the tree is nested too deeply');
    const stash = Array.isArray(node) && names.length > 0 ? stashNode(node) : undefined;
    if (stash) {
      const isFolder = stash.value === '' && Object.keys(stash.children).length > 0;
      if (!isFolder) addLeaf(leaves, names, stash.value, where);
      visit(stash.children, names, depth + 1);
    } else if (Array.isArray(node) && node.every(isTable)) {
      for (const part of node) visit(part, names, depth + 1);
    } else if (isTable(node)) {
      for (const [name, child] of Object.entries(node)) {
        visit(child, name === OWN_VALUE ? names : [...names, name], depth + 1);
      }
    } else if (names.length === 0) {
      throw mistake(where, 'expected an object of names');
    } else if (typeof node !== 'object') {
      addLeaf(leaves, names, String(node), where);
    } else if (node !== null) {
      throw mistake(where, 'expected text or an object', 'Put the value in double quotes.');
    }
  };

  visit(parse(text, source), [], 0);
  refuseLosses(text, source);
  return leaves;
}

function toData({ value, children }: Branch): unknown {
  if (value !== undefined && children.size === 0) return value;
  const below = [...children].map(([name, child]) => [name, toData(child)]);
  return Object.fromEntries(value === undefined ? below : [[OWN_VALUE, value], ...below]);
}

export function jsonTreeOf(leaves: Leaves): unknown {
  return toData(treeOf(leaves));
}
