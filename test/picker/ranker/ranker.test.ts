import { describe, expect, test } from 'vitest';
import { forEachMatch } from '../../../src/picker/ranker/corpus.ts';
import { lower, plain } from '../../../src/picker/ranker/fold.ts';
import { MAX_QUERY_CHARS, SEARCHED_CHARS } from '../../../src/picker/ranker/limits.ts';
import { toPages } from '../../../src/picker/ranker/pages.ts';
import { createRanker, marks } from '../../../src/picker/ranker/ranker.ts';
import cases from './fixtures/ranking.json';

const titles = (items, query, options = {}) =>
  createRanker(items.map((item) => (typeof item === 'string' ? { id: item, title: item } : item)))
    .rank(query, options)
    .matches.map(({ item }) => item.title);

describe('the model-labelled cases', () => {
  test.each(Object.entries(cases.first))('%j puts %j first', (query, first) => {
    expect(titles(cases.entries, query)[0]).toBe(first);
    expect(titles(cases.entries.toReversed(), query)[0]).toBe(first);
  });

  test.each(cases.nothing)('%j finds nothing', (query) => {
    expect(titles(cases.entries, query)).toEqual([]);
  });
});

describe('tiers', () => {
  test('each kind of match leads the next, wherever it is in the input', () => {
    const ordered = [
      { title: 'Shell', names: ['shell', 'term'] },
      { title: 'Term' },
      { title: 'Terminal' },
      { title: 'open-term' },
      { title: 'Text Editor Repair Mode' },
      { title: 'xterm' },
      { title: 'Tearoom' },
      { title: 'Konsole', keywords: ['term'] },
      { title: 'Kitty', summary: 'A terminal' },
      { title: 'Theorem' },
      { title: 'Water Farm' },
    ];
    const expected = ordered.map(({ title }) => title);
    expect(titles(ordered, 'term')).toEqual(expected);
    expect(titles(ordered.toReversed(), 'term')).toEqual(expected);
  });

  // Model-labelled.
  test.each([
    ['file', 'Files', 'File Roller'],
    ['vim', 'vim - Vi IMproved, a much enhanced vi editor', 'vim-ale - linter'],
    ['zsh', 'zsh shell with lots of features', 'zshdb debugger'],
    ['sqlite', 'sqlite3 - Command line interface', 'sqlitebrowser - GUI'],
    ['shut', '⏻ Shutdown', 'Never shut'],
    ['code', 'Visual Studio Code', 'Colour Designer'],
    ['lw', 'LibreOffice Writer', 'Always'],
    ['xp', 'XMLParser', 'Expat'],
    ['text editor', 'A fine text editor', 'editor of a text'],
    ['git log', 'git log', 'git-log'],
    ['scrnsht', 'gnome-screenshot', 'scripts and nice shortcuts'],
    ['browser', { title: 'Firefox', keywords: ['browser'] }, 'a big row of users'],
    ['mail', { title: 'Thunderbird', keywords: ['mail'] }, 'GNU Image Manipulation Program'],
    ['yaml', 'python3-yaml - parser', 'kwalify - YAML'],
    ['vsc', 'notes.txt - drafts - Visual Studio Code', 'canvas core'],
    ['togscr', 'ws1: toggle-scratchpad', 'photo gs: crop'],
    ['picker', 'src/terminal/picker.ts', 'picker/key.ts'],
    ['lock', 'src/daemon/lock.ts', 'lock-screen.ts'],
    ['calc', '~/my files/calc/calc.ods', '~/my files/calc/a.ods'],
    ['dvsm', '/usr/share/fonts/DejaVuSansMono.ttf', '/usr/share/vim/dnsmasq.vim'],
    ['src/ra', 'src/ranker.ts', 'lib/src/ra.ts'],
    ['grpe', 'grep', 'groupdel'],
    ['catt', 'cat', 'chattr'],
    ['tial', 'credential', 'tail'],
    ['dokcer', 'docker.io - container runtime', 'cairo-dock-clipper - Clipper plug-in'],
    ['fierfox', 'firefox-esr - Mozilla Firefox', 'pente - five in a row game for X'],
  ])('%j: %j before %j', (query, better, worse) => {
    expect(titles([worse, better], query)[0]).toBe(better.title ?? better);
  });

  test('words may match different fields, and all of them must match', () => {
    const items = [{ title: 'Firefox', summary: 'Browse the web', keywords: ['internet'] }];
    expect(titles(items, 'web fire internet')).toEqual(['Firefox']);
    expect(titles(items, 'fire mail')).toEqual([]);
  });

  test('equal matches keep the order of the input', () => {
    expect(titles(['item c', 'item a', 'item b'], 'item')).toEqual(['item c', 'item a', 'item b']);
  });
});

// Model-labelled.
describe.each([
  [
    'typed capitals',
    [
      ['Notes.md', 'docs/Notes.md', 'notes.md'],
      ['Make', 'lib/tools/Makefile', 'makefile'],
      ['READ', 'READ ME FIRST', 'Read me'],
      ['dB', 'dateBook', 'datebook b'],
      ['apple', 'apple', 'Apple'],
      ['Vim', 'vim', 'Vim Diff'],
      ['FILES', 'Files', 'PROFILES'],
    ],
  ],
  [
    'paths',
    [
      [
        'panelouterbox.ts',
        'app/panel/browser/parts/outerBox.ts',
        'app/panel/common/outerBoxModel.ts',
      ],
      ['homelogo', 'site/home/img/big/logo.png', 'site/home/logout.png'],
      ['ph/cat', 'my/photos/2024/may/cats.jpg', 'graph/cats.jpg'],
      ['srvmaingo', 'cmd/server/x/main.go', 'surveymainlog.go'],
      ['todo.txt', 'a/long/way/down/todo.txt', 'todo.txt.bak'],
      ['box', 'app/parts/outerBox.ts', 'a/box/b.ts'],
      ['почтаписьмо', 'дом/почта/а/б/в/письмо.txt', 'почта/письмоносец.txt'],
    ],
  ],
  [
    "a word's start and a hump",
    [
      ['edit', 'Text Editor', 'reEditor'],
      ['tunes', 'My old tunes', 'iTunes'],
      ['mail', 'a - reads your mail', 'b - eMail'],
      ['hub', 'GitHub Desktop', 'chubby'],
    ],
  ],
])('%s', (_, rows) => {
  test.each(rows)('%j: %j before %j', (query, better, worse) => {
    expect(titles([worse, better], query)).toEqual([better, worse]);
  });
});

describe('when nothing has every word', () => {
  const most = (items, query) => titles(items, query, { mostWords: true });
  const apps = ['Files', 'Firefox', 'Google Earth', 'Google Chrome', 'Is it down'];

  test.each([
    ['mozilla firefox', ['Firefox']],
    ['google chrome browser', ['Google Chrome']],
    ['google browser', ['Google Earth', 'Google Chrome']],
    ['go to firefox', ['Firefox']],
    ['google earth', ['Google Earth']],
    ['how tall is everest', []],
    ['where do deleted files end up', []],
    ['mozilla ref', []],
  ])('%j finds %j', (query, found) => {
    expect(most(apps, query)).toEqual(found);
  });

  test('more words lead, whatever the use, and keywords count', () => {
    const items = ['red green', { title: 'red green paint', keywords: ['blue'] }];
    const usage = {
      entries: { 'red green': { count: 99, lastUsedAt: 0 } },
      queries: {},
      pinned: [],
    };
    expect(titles(items, 'red green blue pink', { mostWords: true, usage, now: 0 })).toEqual([
      'red green paint',
      'red green',
    ]);
  });
});

describe('spelling by sound', () => {
  const apps = [...cases.entries, 'Google Chrome', 'Discord', 'Steam', 'Почта', 'Щётка', 'Μουσική'];

  test.each([
    ['терминал', 'Terminal'],
    ['Терм', 'Terminal'],
    ['термінал', 'Terminal'],
    ['файрфокс', 'Firefox'],
    ['калькулятор', 'Calculator'],
    ['гугл хром', 'Google Chrome'],
    ['дискорд', 'Discord'],
    ['стим', 'Steam'],
    ['libreoffice кальк', 'LibreOffice Calc'],
    ['τερμιναλ', 'Terminal'],
    ['pochta', 'Почта'],
    ['shchyotka', 'Щётка'],
    ['mousiki', 'Μουσική'],
  ])('%j finds %j', (query, title) => {
    expect(titles(apps, query)[0]).toBe(title);
  });

  test('it comes below true matches, and finds nothing that sounds otherwise', () => {
    const items = ['Terminal', 'Files', 'Мой терминал'];
    expect(titles(items, 'терминал')).toEqual(['Мой терминал', 'Terminal']);
    expect(titles(apps, 'холодильник')).toEqual([]);
  });

  test.each([
    ['зум', ['Sum', 'Zoom Workplace'], ['Zoom Workplace']],
    ['sum', ['Зум', 'Сумма'], ['Сумма']],
    ['виза', ['Visa', 'Viza'], ['Viza', 'Visa']],
    ['вим', ['Wim', 'Veem'], ['Veem', 'Wim']],
    ['код', ['Kodi', 'Code'], ['Code', 'Kodi']],
  ])('for %j the nearer sound leads', (query, items, expected) => {
    expect(titles(items, query)).toEqual(expected);
  });

  test('it works where case counts', () => {
    const ranker = createRanker([{ title: 'Terminal' }, { title: 'Почта' }], {
      caseSensitive: true,
    });
    expect(['терминал', 'pochta'].map((query) => ranker.rank(query).total)).toEqual([1, 1]);
  });
});

describe('capitals in other alphabets', () => {
  test.each([
    ['диск', 'Радиодиск', 'ЯндексДиск'],
    ['яд', 'Взгляд', 'ЯндексДиск'],
    ['отчет', 'Ндсотчет', 'мойНДСОтчёт'],
    ['χαρτ', 'Νεοσχαρτης', 'ΟδικόςΧάρτης'],
    ['ecran', 'Monécran', 'GrandÉcran'],
    ['Файл.md', 'файл.md', 'docs/Файл.md'],
    ['Σημ', 'σημεια', 'Σημειώσεις'],
    ['Éd', 'édit', 'Éditeur'],
  ])('%j ranks %j below %j', (query, worse, better) => {
    expect(titles([worse, better], query)[0]).toBe(better);
  });

  test('each letter finds both its forms, and no other letter', () => {
    const letters = Array.from({ length: 0x11000 }, (_, code) => String.fromCodePoint(code)).filter(
      (char) => char.toLowerCase() !== char.toUpperCase() && plain(char) === char,
    );
    const corpus = {
      pages: toPages(
        letters.map((title) => ({ title })),
        0,
        false,
      ),
      caseSensitive: false,
    };
    const forms = letters.map(lower);
    for (const small of new Set(forms)) {
      const found = [];
      forEachMatch(
        corpus,
        [small],
        () => 0,
        (index) => found.push(letters[index]),
      );
      expect(found).toEqual(letters.filter((_, at) => forms[at] === small));
    }
  });
});

describe('folding', () => {
  test.each([
    ['editeur', 'E\u0301diteur'],
    ['e\u0301diteur', 'Editeur'],
    ['strasse', 'Straße'],
    ['STRAẞE', 'Strasse'],
    ['vim', 'Ｖｉｍ'],
    ['ｖｉｍ', 'Vim'],
    ['file', 'ﬁle'],
    ['lodz', 'Łódź'],
    ['istanbul', 'İSTANBUL'],
    ['οδοσ', 'ΟΔΌΣ'],
    ['елка', 'Ёлка'],
    ['שלום', 'שָׁלוֹם'],
    ['カメラ', 'ｶﾒﾗ'],
    ['たーみなる', 'ターミナル'],
  ])('%j is exactly %j', (query, title) => {
    expect(titles([`${query} 2`, title], query)[0]).toBe(title);
  });

  test('a case-sensitive search does not take the wrong case for a typo', () => {
    const ranker = createRanker([{ title: 'Apple' }, { title: 'éclair' }], { caseSensitive: true });
    expect(['apple', 'Apple', 'eclair'].map((query) => ranker.rank(query).total)).toEqual([
      0, 1, 1,
    ]);
  });
});

describe('guesses', () => {
  test.each([
    ['Russian', 'еуд', 'Telegram'],
    ['Ukrainian', 'ішптфд', 'Signal'],
    ['Greek', 'ςριτερ', 'LibreOffice Writer'],
    ['Hebrew', 'כןרקכםס', 'Firefox'],
    ['Hebrew', "'רןאקר", 'LibreOffice Writer'],
    ['US', 'gjxnf', 'Почта'],
  ])('the %s layout: %j finds %j', (_, query, title) => {
    expect(titles([...cases.entries, 'Почта'], query)[0]).toBe(title);
  });

  test('a semicolon is not dropped as the Greek accent key', () => {
    expect(titles(['1', '2 ; 1'], '; 1')).toEqual(['2 ; 1']);
  });

  test('another layout comes below true matches', () => {
    expect(titles(['Telegram', 'Пеудо'], 'еуд')).toEqual(['Пеудо', 'Telegram']);
  });

  test.each([
    ['ifrefox', 'Firefox'],
    ['forefox', 'Firefox'],
    ['firrefox', 'Firefox'],
    ['calcualtro', 'Calculator'],
    ['teleh', 'Telegram'],
    ['vmi', 'Vim'],
    ['visaul stduio', 'Visual Studio Code'],
    ['toggle-scrathcpad', 'toggle-scratchpad'],
    ['visual-studio', 'Visual Studio Code'],
    ['opent-erm', 'open-term'],
    ['tset-all', 'test-all'],
    ['githubdekstop', 'GitHub Desktop'],
    ['vsiualstudio', 'Visual Studio Code'],
    ['emacsopen', 'open-emacs'],
  ])('%j finds %j', (query, title) => {
    expect(titles(cases.entries, query)[0]).toBe(title);
  });

  test('initials hide no slipped name, and bring no other guess', () => {
    const items = ['gtk-update-icon-cache', 'git', 'github', 'digit'];
    expect(titles(items, 'gti')).toEqual(['gtk-update-icon-cache', 'git']);
  });

  test('nothing is respelt when it matches as typed, nor is a number', () => {
    expect(titles(['test', 'text'], 'test')).toEqual(['test']);
    expect(titles(['item1'], 'item7')).toEqual([]);
  });
});

describe('learning', () => {
  const now = Date.UTC(2026, 0, 1);
  const DAY = 86_400_000;
  const used = (count, daysAgo = 0) => ({ count, lastUsedAt: now - daysAgo * DAY });
  const after = (items, query, learnt) =>
    titles(items, query, { now, usage: { entries: {}, queries: {}, pinned: [], ...learnt } });

  test('use lifts an entry, and recent use lifts it more', () => {
    const items = ['Calculator', 'Calendar', 'LibreOffice Calc'];
    expect(after(items, 'cal', { entries: { Calculator: used(1) } })[0]).toBe('Calculator');
    expect(after(items, 'cal', { entries: { [items[2]]: used(20) } })[0]).toBe(items[2]);
    const entries = { Calculator: used(3, 1), Calendar: used(30, 120) };
    expect(after(items, 'cal', { entries })[0]).toBe('Calculator');
  });

  test('a use long ago counts for nothing', () => {
    const entries = { Telegraphy: used(1, 365) };
    expect(after(['Telegraphy', 'Terminal'], 'te', { entries })[0]).toBe('Terminal');
  });

  test('the bonus is bounded', () => {
    const entries = { Local: used(1e9) };
    expect(after(['Local', 'Calendar'], 'cal', { entries })[0]).toBe('Calendar');
  });

  test('the last choice leads for its own query only', () => {
    const learnt = { queries: { cal: 'Local' }, entries: { Calendar: used(500) } };
    expect(after(['Calendar', 'Local'], ' CAL ', learnt)[0]).toBe('Local');
    expect(after(['Calendar', 'Local'], 'ca', learnt)[0]).toBe('Calendar');
    expect(after(['Calendar', 'Mail'], 'cal', { queries: { cal: 'Mail' } })).toEqual(['Calendar']);
    expect(after(['constructor'], 'constructor', {})).toEqual(['constructor']);
  });

  test('nothing learnt passes an exact alias or title', () => {
    const items = ['Browser', 'B', { id: 'x', title: 'Backup', names: ['backup', 'b'] }];
    const learnt = { entries: { Browser: used(500), B: used(500) }, queries: { b: 'Browser' } };
    expect(after(items, 'b', learnt)).toEqual(['Backup', 'B', 'Browser']);
  });

  test('an empty query gives the pinned, the recent, then the rest', () => {
    const entries = { b: used(9, 2), c: used(1, 1), e: used(1), gone: used(1) };
    expect(after([...'abcde'], ' ', { entries, pinned: ['d', 'e'] })).toEqual([...'decba']);
  });
});

describe('marks', () => {
  const marked = (text, query) =>
    marks(text, query).reduceRight(
      (so, [start, end]) => `${so.slice(0, start)}[${so.slice(start, end)}]${so.slice(end)}`,
      text,
    );

  test.each([
    ['editeur', '[Éditeur] de texte'],
    ['de e', '[E\u0301]diteur [de] texte'],
    ['strass', '[Straß]e'],
    ['fire', '🔥 [Fire]fox'],
    ['ldr', '[l]ist-[d]irty-[r]epos'],
    ['term', 'xterm [term]inal'],
    ['dirty list', '[list]-[dirty]-repos'],
    ['еуд', '[Tel]egram'],
    ['fierfox', 'Mozilla [Firefox]'],
    ['fierfox browser', '[Firefox]'],
    ['calc', 'commands/calc/[calc].ts'],
    ['vsc', 'a.txt — [V]isual [S]tudio [C]ode'],
    ['пч', '[П]о[ч]та'],
    ['терм', 'Open [Term]inal'],
    ['panelbox', 'app/[panel]/a/b/c/[box].ts'],
    ['zzz', 'Firefox'],
    ['', 'Firefox'],
  ])('%j marks %j', (query, expected) => {
    expect(marked(expected.replace(/[[\]]/g, ''), query)).toBe(expected);
  });

  test('a case-sensitive search marks the letters that it matched', () => {
    expect(marks('apple App', 'App', true)).toEqual([[6, 9]]);
  });
});

test('limits: an overlong query matches nothing, and only the start of a line is searched', () => {
  const long = `${'a '.repeat(SEARCHED_CHARS / 2)}needle`;
  expect(titles([long], 'a'.repeat(MAX_QUERY_CHARS))).toEqual([long]);
  expect(titles([long], 'a'.repeat(MAX_QUERY_CHARS + 1))).toEqual([]);
  expect(titles([long], 'needle')).toEqual([]);
});

test('limits: an abbreviation covers at most 256 bytes', () => {
  const aside = { title: 'Other', keywords: ['qz'] };
  const [near, far] = [250, 260].map((length) => `q${'a'.repeat(length)} z`);
  expect(titles([far, aside, near], 'qz')).toEqual([near, 'Other', far]);
});

test.each([
  ['one letter', `${'a'.repeat(4000)} x y z b`, 'aaaaab'],
  ['parts of a word', `x${'aA'.repeat(2000)} x y z b`, 'ab'],
  ['slashes', `a${'/'.repeat(4000)}`, 'a'],
  ['dashes', `b x${'-'.repeat(4000)}`, '- b'],
])('a line with a long run of %s still matches', (_, title, query) => {
  expect(titles([title], query)).toEqual([title]);
});
