import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { defcom, z } from 'hub';

const MAX_FILES = 200_000;

/** Each leaves out hidden files. The first three also follow `.gitignore`. */
const LISTERS = Object.entries({
  fd: '--type f',
  fdfind: '--type f',
  rg: '--files',
  find: '. ( -name .?* -o -name node_modules ) -prune -o -type f -print',
});

export default defcom({
  name: 'find-file',
  title: 'Find file',
  summary: 'Search file names, and open one',
  icon: '📄',
  group: 'System',
  keywords: ['search'],
  requires: [LISTERS.map(([program]) => program)],
  args: { query: z.string().default('').describe('What to start the search with') },
  flags: { in: z.string().default('.').describe('The folder to search') },
  async run({ query, in: folder }, ctx) {
    const root = resolve(
      ctx.cwd,
      folder.replace(/^~(?=\/|$)/, () => process.env.HOME ?? '~'),
    );
    if (!existsSync(`${root}/`)) {
      throw new Error(`the directory ${root} does not exist`);
    }
    async function* files(): AsyncGenerator<string> {
      const [lister = 'find', args = ''] = LISTERS.find(([program]) => ctx.which(program)) ?? [];
      // Unreadable folders make a lister fail after it has given all the rest.
      const search = ctx.sh({
        cwd: root,
        reject: false,
        buffer: false,
        stdin: 'ignore',
      })`${lister} ${args.split(' ')}`;
      let count = 0;
      for await (const line of search) {
        if (++count === MAX_FILES) search.kill();
        if (count <= MAX_FILES) yield line.replace(/^\.\//, '');
      }
    }
    const path = (file: string): string => resolve(root, file);
    const file = await ctx.pick(files, {
      message: `File in ${root}`,
      query,
      actions: [
        { title: 'Edit', key: 'Ctrl+O', close: true, run: (file) => ctx.edit(path(file)) },
        { title: 'Open its folder', close: true, run: (file) => ctx.open(dirname(path(file))) },
        { title: 'Copy its path', close: true, run: (file) => ctx.clipboard.write(path(file)) },
      ],
    });
    await ctx.open(path(file));
  },
});
