import { expandExec } from '../../commands/apps/_exec.ts';
import { parseKeyFile, splitList } from '../../commands/apps/_key-file.ts';
import { calculate } from '../../commands/calc/_calculate.ts';
import { createDecoder } from '../../src/builtins/pod/bencode.ts';
import { readForms } from '../../src/builtins/tasks/edn.ts';
import { parseMakefile } from '../../src/builtins/tasks/makefile.ts';
import { declare } from '../../src/catalog/scripts/declaration.ts';
import { readHeaders } from '../../src/catalog/scripts/headers.ts';
import { parseDotenv } from '../../src/config/dotenv.ts';
import { parseOrg, propertiesOf } from '../../src/desktop/workspaces/org.ts';
import { orgPath } from '../../src/desktop/workspaces/org-file.ts';
import { slipsInOrg } from '../../src/desktop/workspaces/org-problems.ts';
import { REPOS_ORG } from '../../src/desktop/workspaces/repos.ts';

export interface Target {
  /** What its texts are put together from. */
  pieces: string[];
  /** The length that a run of one piece is stretched to. */
  longest: number;
  parse(text: string): unknown;
}

const pieces = (list: string): string[] => [...list.split('¦'), ' ', '\n', 'a', 'é'];
const longest = 100_000;

async function checkedAnswer(text: string): Promise<void> {
  const answer = await calculate(text);
  if (/NaN|Infinity|undefined/.test(answer)) throw new TypeError(`the answer is ${answer}`);
}

export const TARGETS: Record<string, Target> = {
  dotenv: {
    pieces: pieces('A=¦\nB=¦export ¦"¦\'¦`¦\\¦\\u¦${¦${A}¦${A:-¦${X-¦}¦$A¦$(¦#¦;¦: ¦\t'),
    longest,
    parse: (text) => parseDotenv(text, '.env', {}),
  },
  org: {
    pieces: pieces(
      '\n* ¦*¦\n:PROPERTIES:\n¦\n:END:¦:exec: ¦:a+: ¦:¦\n#+TODO: ¦\n#+begin_src¦[[¦]]¦][¦/¦ - ¦"¦=¦~¦(¦https://¦\t',
    ),
    longest,
    parse: (text) => [
      parseOrg(text).map(propertiesOf),
      slipsInOrg(text, REPOS_ORG),
      orgPath(text, '/', { HOME: '/' }),
    ],
  },
  'desktop entry': {
    pieces: pieces('[Desktop Entry]\n¦[¦]¦Name=¦=¦\\¦;¦#¦\r'),
    longest,
    parse: (text) => [parseKeyFile(text), splitList(text)],
  },
  Exec: {
    pieces: pieces('"¦\'¦\\¦%¦%f¦%U¦%k¦%i¦%%¦$(¦)¦`¦sh -c '),
    longest,
    parse: (text) => expandExec(text, { name: 'n', file: '/f' }, ['/a b']),
  },
  'script headers': {
    pieces: pieces(
      '\n# @hub.arg ¦\n# @hub.flag --¦\n// @raycast.argument1 ¦\n# @hub.timeout ¦\n# @raycast.¦{¦}¦[¦]¦<¦>¦"data":¦"type":"dropdown",¦null¦:¦,¦"¦\'¦"""¦`¦<<E¦\nE\n¦((¦$(¦)¦\\¦#¦*¦/*¦= [[¦1',
    ),
    longest,
    parse: (text) =>
      ['s.sh', 's.py', 's.js', 's.rb'].map((file) =>
        declare(readHeaders(`# @hub.title T\n${text}`, file), file),
      ),
  },
  Makefile: {
    pieces: pieces(
      ':¦=¦:=¦+=¦$(¦)¦$(a)¦a=$(a)$(a)\n¦a:=$(a)$(a)\n¦a+=$(a)\n¦\n\t¦\\\n¦#¦##¦%¦define ¦\nendef¦\ninclude ¦$(wildcard ¦\n.PHONY: ¦export ¦;',
    ),
    longest,
    parse: (text) => parseMakefile('Makefile', text, () => []),
  },
  EDN: {
    pieces: pieces('(¦)¦{¦}¦[¦]¦"¦\\¦#_¦#¦^¦\'¦@¦~¦;¦:k¦,¦#"¦\\u'),
    longest,
    parse: (text) => readForms(text, 'bb.edn'),
  },
  bencode: {
    pieces: pieces('d¦l¦e¦i¦-¦0¦1:¦3:¦9¦:¦i1e¦9:__proto__'),
    longest,
    parse(text) {
      const [decode, bytes] = [createDecoder(), Buffer.from(text)];
      for (let at = 0; at < bytes.length; at += 7) decode(bytes.subarray(at, at + 7));
    },
  },
  calculator: {
    pieces: pieces(
      '1¦0¦9¦.5¦1e308¦1e-99999¦999!¦0x¦_¦(¦)¦+¦-¦*¦/¦^¦!¦%¦,¦ mod ¦ to ¦ in ¦ km¦ C¦ hex¦pi¦max(¦round(¦sin(¦tan(¦asin(¦atan(¦cosh(¦tanh(¦ln(¦exp(¦sqrt(¦floor(',
    ),
    longest: 900,
    parse: checkedAnswer,
  },
  dates: {
    pieces: pieces(
      'now¦today¦ + ¦ - ¦1¦99999¦.5¦ days¦ h¦ months¦ in ¦ ago¦days until ¦2027-02-28¦-¦17:00¦pm¦ utc¦+5¦ tokyo¦/¦dec ¦next friday¦@¦ unix',
    ),
    longest: 900,
    parse: checkedAnswer,
  },
};
