import { createVariables } from './make-variables.ts';

/** A target, as far as it can be known without running make. */
export interface MakeRule {
  target: string;
  doc: string;
  /** The rule with its comments and recipe. */
  lines: string[];
  file: string;
}

export interface Makefile {
  rules: Map<string, MakeRule>;
  /** With the `##` comment of the line that says so. */
  phony: Map<string, string>;
  /** Targets with a `%`. */
  patterns: string[];
  /** Lines whose targets or included files only make can work out. */
  computed: { file: string; line: number }[];
}

/** Gives the files that an `include` names, with their text. */
export type Include = (pattern: string) => { file: string; text: string }[];

interface Statement {
  /** On one line, without its comment. */
  code: string;
  comments: string[];
  /** As written, with the recipe that follows. */
  lines: string[];
  /** A line that starts as a recipe does is never a rule. */
  indented: boolean;
  line: number;
}

const MAX_COMMENTS = 100;
const MODIFIERS = /^(?:(?:export|override|private)\s+)+/;
const CONDITIONAL = /^(?:ifn?eq|ifn?def|else|endif)(?![\w.:-])/;
const ASSIGNMENT = /^([^\s:=?+!]+)\s*(:{0,3}|[?+!])=(.*)$/s;
const INCLUDE = /^[-s]?include\s([^:]*)$/;
const RULE = /^(?!(?:unexport|undefine|vpath|-?load)\s+[^\s:])([^:=]*):+([^;=]*)(?:;|$)/;
const WILDCARD = /\$\(wildcard\s((?:[^()]|\([^()]*\))*)\)/g;
const EVAL = /\$[({]eval\s/;
const PRECEDES_RULE = /^\.PHONY|^[^:=]+:[^:;=][^;=]*=/;
const SPECIAL_OR_PATTERN = /^[.-]|[%*]|^&$/;
/** Stands for the `\:` in a name such as `db\:migrate`, which does not end the targets. */
const ESCAPED_COLON = '\u0001';

/** The statements of a file. Both branches of a conditional count, and `define` bodies do not. */
function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let comments: string[] = [];
  let recipePrefix = '\t';
  let defines = 0;
  let inRule = false;
  // With no variable known, this blanks each reference, and so the `:` and `=` in `$(SRC:.c=.o)`.
  const { expand: outlineOf } = createVariables();
  let next = 1;
  for (const line of text.split(/(?<!\\)\n/)) {
    const start = next;
    next += line.split('\n').length;
    const joined = line.replaceAll('\\\n', ' ').trim();
    const code = joined.replace(/(?<!\\)#.*/s, '').replace(MODIFIERS, '');
    const indented = line.startsWith(recipePrefix);
    const last = statements.at(-1);
    if (defines === 0 && indented && last && inRule) {
      last.lines.push(line);
    } else if (/^define\s+[^\s:=]/.test(code)) defines++;
    else if (defines > 0) defines -= Number(/^endef\b/.test(code));
    else if (code !== '' && !CONDITIONAL.test(code)) {
      statements.push({ code, comments, lines: [line], indented, line: start });
      inRule = !indented && RULE.test(outlineOf(code));
      recipePrefix = /^\.RECIPEPREFIX\s*[:?+]*=\s*(\S)/.exec(code)?.[1] ?? recipePrefix;
    }
    const isComment = joined.startsWith('#') && !indented && defines === 0;
    // A target's comment often stands above its `.PHONY` line, or above its variables.
    if (isComment) comments.push(joined);
    else if (!indented && PRECEDES_RULE.test(outlineOf(code)))
      comments = comments.slice(-MAX_COMMENTS);
    else comments = [];
  }
  return statements;
}

/** The `##` comment on a rule's line, else one above it, else the plain comment above it. */
function docOf({ comments, lines: [line = ''] }: Statement, target: string): string {
  const above = comments.filter((comment) => /^(?!##@).*[\p{L}\p{N}]/u.test(comment));
  const comment = /##.*/.exec(line)?.[0] ?? above.find((text) => text.startsWith('##')) ?? above[0];
  const doc = (comment ?? '').replace(/^#+/, '').trim();
  return doc.startsWith(`${target}:`) ? doc.slice(target.length + 1).trim() : doc;
}

/**
 * Reads a Makefile as text. Even `make -n` and `make -p` run `$(shell …)` and remake included
 * files, so make itself cannot be asked.
 */
export function parseMakefile(file: string, text: string, include: Include): Makefile {
  const makefile: Makefile = { rules: new Map(), phony: new Map(), patterns: [], computed: [] };
  const { assign, expand, words, isKnown } = createVariables();
  const namesIn = (list: string): string[] =>
    words(list).map((name) => name.replaceAll(ESCAPED_COLON, ':'));

  function addRules(statement: Statement, path: string): void {
    const code = expand(statement.code).replaceAll('\\:', ESCAPED_COLON);
    const [, targets = '', prerequisites = ''] = RULE.exec(code) ?? [];
    if (targets.trim() === '.PHONY') {
      const doc = /##+(.*)/.exec(statement.lines[0] ?? '')?.[1]?.trim();
      for (const name of namesIn(prerequisites)) {
        makefile.phony.set(name, doc ?? makefile.phony.get(name) ?? '');
      }
    }
    if (targets.trim() === '.DEFAULT') makefile.patterns.push('%');
    for (const name of namesIn(targets)) if (name.includes('%')) makefile.patterns.push(name);
    if (!isKnown(targets) || EVAL.test(statement.code)) {
      makefile.computed.push({ file: path, line: statement.line });
    }
    const lines = [...statement.comments, ...statement.lines];
    for (const target of namesIn(targets).filter((name) => !SPECIAL_OR_PATTERN.test(name))) {
      const earlier = makefile.rules.get(target);
      const doc = earlier?.doc || docOf(statement, target);
      const keepsRecipe = earlier && statement.lines.length === 1;
      makefile.rules.set(
        target,
        keepsRecipe ? { ...earlier, doc } : { target, doc, lines, file: path },
      );
    }
  }

  function read(source: { file: string; text: string }): void {
    for (const statement of statementsOf(source.text)) {
      const [, variable, operator = '', value = ''] = ASSIGNMENT.exec(statement.code) ?? [];
      const [, included] = INCLUDE.exec(statement.code.replace(WILDCARD, '$1')) ?? [];
      if (included && !isKnown(included)) {
        makefile.computed.push({ file: source.file, line: statement.line });
      }
      if (variable) assign(variable, operator, value);
      else if (included) words(included).flatMap(include).forEach(read);
      else if (!statement.indented) addRules(statement, source.file);
    }
  }

  read({ file, text });
  return makefile;
}
