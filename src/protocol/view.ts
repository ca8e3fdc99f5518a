/**
 * What a run can put before the user: a list, a form or a page. Each is shown either as a prompt,
 * which its answer ends, or as a live view, which stays and is updated in place (`Hub.show`).
 */
import { z } from 'zod';
import { imitation } from './imitation.ts';
import { content, icon, label, spans, theme } from './look.ts';
import { flag, maybeNumber, maybeText, message, text, texts } from './schema-parts.ts';

/** A submenu or a list's dropdown, whose items the user searches in the panel. */
const searchable = z.object({
  /** The run hears of what is typed there, as a `panel-search`. */
  searches: flag,
  /** The run does the searching, and every item that it gives is shown. */
  filtered: flag,
  loading: flag,
});
export type Searchable = z.infer<typeof searchable>;

const section = z.object({
  /** Tells apart neighbours that have the same title, or none. */
  id: maybeText,
  title: maybeText,
  subtitle: maybeText,
});
export type Section = z.infer<typeof section>;

/**
 * An action of a live view, which stays open while it runs. Enter runs the first of a menu and
 * Ctrl+Enter the second. Ctrl+K lists them all.
 */
const menuItem = searchable.extend({
  /** Comes back in the `action` event. It should stay the same from one update to the next. */
  id: text,
  title: text,
  icon: icon.optional(),
  /** A shortcut, such as `Ctrl+Shift+C`. */
  key: maybeText,
  /** Neighbours with the same section are grouped under it. A line parts an untitled one. */
  section: section.optional(),
  destructive: flag,
  /** Choosing the item opens these. Its `action` event is still sent, so they may come late. */
  get submenu(): z.ZodOptional<z.ZodArray<typeof menuItem>> {
    return z.array(menuItem).optional();
  },
});
export type MenuItem = z.infer<typeof menuItem>;
const menu = z.array(menuItem).optional();

const listed = z.object({
  summary: maybeText,
  /** In a grid, the cell's picture. */
  icon: icon.optional(),
  keywords: texts.readonly().optional(),
  /** A section's rows stay together while the user searches. */
  section: section.optional(),
});

const pickRow = listed.extend({
  /** Unique in its list. Events name a row by it, and the selection follows it through updates. */
  id: maybeText,
  title: text,
  /** Drawn in place of `title`, which is still what is searched. */
  spans: spans.optional(),
  accessories: z.array(label).optional(),
  /** For the pane of a live list that has `preview`. */
  detail: content.optional(),
  menu,
  /** Shown but never chosen. */
  disabled: flag,
  /** Shown whatever the query. */
  permanent: flag,
  /** Starts ticked, in a multi-select list. */
  ticked: flag,
  /** In a list that opens, it is selected in place of the list's `selected`. */
  selected: flag,
  tone: z.enum(['active', 'urgent']).optional(),
  /** The picker wears it while this row is selected. */
  theme: theme.optional(),
});
export type PickRow = z.infer<typeof pickRow>;
const anyRows = z.array(pickRow);

function isBareTitle(value: unknown): boolean {
  const { title } = (value ?? {}) as { title?: unknown };
  return typeof title === 'string' && Object.keys(value as object).length === 1;
}

/** A menu's rows come by the thousand, and checking each absent field would delay its opening. */
export const rows = z.custom<PickRow[]>().superRefine((value, context) => {
  if (Array.isArray(value) && value.every(isBareTitle)) return;
  for (const issue of anyRows.safeParse(value).error?.issues ?? []) context.addIssue({ ...issue });
});

export const choiceRow = listed.extend({ value: text, title: maybeText });
export type ChoiceRow = z.infer<typeof choiceRow>;

/** Beside the search. */
const dropdown = searchable.extend({
  title: text,
  options: z.array(choiceRow),
  /** Unset, it is the user's last choice, or else the first option. */
  value: maybeText,
  /** The option that `value` names, where a search may have left it out of `options`. */
  chosen: choiceRow.optional(),
});
export type Dropdown = z.infer<typeof dropdown>;

const grid = z.object({
  columns: z.number(),
  /** A cell's width over its height: 1 unless given. */
  aspect: maybeNumber,
  /** The picture covers its cell, and is cropped. */
  fill: flag,
  /** The margin around a picture, as a share of the cell: 0 to 0.4. */
  inset: maybeNumber,
  /** Only the selected cell's title is shown, in the footer. */
  untitled: flag,
});
export type Grid = z.infer<typeof grid>;

const viewBase = z.object({
  /** A list's placeholder; a form's or a page's heading. */
  message: text,
  /** For the footer, in place of the command's title. */
  title: maybeText,
  /** Shows that work goes on. In a list, Enter waits for it to end if the rows may yet change. */
  loading: flag,
  /** In a list, for when no row is selected or the row has no menu of its own. */
  menu,
  /** What Enter is called in a list or a form, where no menu says. */
  verb: maybeText,
});

const pickPrompt = viewBase.extend({
  kind: z.literal('pick'),
  /** A line of explanation above the rows. */
  note: maybeText,
  /** Drawn in place of `note`. */
  noteSpans: spans.optional(),
  rows,
  /** More rows follow, in `rows` events. */
  streaming: flag,
  /** The run does the searching: it is told the query, and every row that it gives is shown. */
  filtered: flag,
  /** There is another page. A `more` event asks for it as the selection nears the end. */
  hasMore: flag,
  multiple: flag,
  freeText: flag,
  /** There is a pane beside the rows. A prompt is asked for its previews; a live row has `detail`. */
  preview: flag,
  /**
   * The list's own `menu` and `detail` are the selected row's, and are updated after each `select`
   * event. Keys that use the menu wait for that.
   */
  follows: flag,
  detail: content.optional(),
  grid: grid.optional(),
  dropdown: dropdown.optional(),
  /** What to say when there are no rows. */
  empty: z.object({ title: maybeText, text: maybeText, icon: icon.optional() }).optional(),
  /** Other ways to answer. */
  actions: z.array(z.object({ title: text, key: maybeText })).optional(),
  /** With no row to act on, an action takes the text as typed. */
  actsOnText: flag,
  /** Sets the search text. An update that crosses newer typing leaves the text alone. */
  query: maybeText,
  /** Selects the row of this index. In an update, give it only to move the selection. */
  selected: maybeNumber,
  /** The query is typed unseen. */
  secret: flag,
  caseSensitive: flag,
  /** At most this many rows at a time. */
  lines: maybeNumber,
  imitates: imitation.optional(),
});
export type PickPrompt = z.infer<typeof pickPrompt>;

/**
 * What a form needs of a `FieldInfo`, and more. `name` is its label, and `description` its help. A
 * `boolean` is a switch, with `placeholder` beside it. With `options` it is a dropdown, and as a
 * `list` too, a picker of tags.
 */
const formField = z.object({
  key: text,
  name: text,
  type: z.enum(['string', 'number', 'integer', 'boolean', 'enum', 'json']),
  list: flag,
  required: flag,
  description: maybeText,
  default: z.unknown().optional(),
  values: z.array(z.union([text, z.number()])).optional(),
  secret: flag,
  computed: flag,
  /**
   * A `date` is the text `2031-12-24`, and a `datetime` is `2031-12-24 17:00` in local time. A
   * `path` or a `folder` is completed as it is typed. A `note` shows its `description` and a
   * `separator` a line; neither has a value.
   */
  control: z
    .enum(['multiline', 'date', 'datetime', 'path', 'folder', 'note', 'separator'])
    .optional(),
  placeholder: maybeText,
  options: z.array(choiceRow).optional(),
  /** The run finds the `options` for what is typed, which it hears of as a `search`. */
  searches: flag,
});
export type FormField = z.infer<typeof formField>;

const formValue = z.union([text, z.boolean(), texts]);
export type FormValue = z.infer<typeof formValue>;
export const values = z.record(text, formValue);

/** As a prompt, a wrong answer brings a new form with `errors`. */
const formPrompt = viewBase.extend({
  kind: z.literal('form'),
  fields: z.array(formField),
  /**
   * By key: text as typed, booleans, or arrays of text. An update sets those that it has, unless
   * it crosses newer typing in that field.
   */
  values,
  errors: z.record(text, text),
  /** One that is about no field, such as an unknown option. */
  error: maybeText,
  /** Focuses the field of this key. In an update, give it only to move the focus. */
  focus: maybeText,
});
export type FormPrompt = z.infer<typeof formPrompt>;

/** A page to read. */
const detailPrompt = viewBase.extend({ kind: z.literal('detail'), content });
export type DetailPrompt = z.infer<typeof detailPrompt>;

export const liveView = z.discriminatedUnion('kind', [pickPrompt, formPrompt, detailPrompt]);
export type LiveView = z.infer<typeof liveView>;

/** What the user did in a view that stays open. */
export const viewEvent = z.discriminatedUnion('type', [
  message('query', { text }),
  // `row` is an id. Also sent for the first selection, and when an update moves it.
  message('select', { row: maybeText }),
  // A form sends its `values`.
  message('action', { action: text, row: maybeText, values: values.optional() }),
  message('dropdown', { value: text }),
  // `submenu` is an id. Without one, the text is for the dropdown.
  message('panel-search', { submenu: maybeText, text }),
  message('more', {}),
  message('change', { key: text, value: formValue }),
  message('search', { key: text, text }),
  // The field that had the focus before has lost it.
  message('focus', { key: text }),
]);
export type ViewEvent = z.infer<typeof viewEvent>;

/** In the footer while the run is on show; otherwise a notification, or a line on stderr. */
export const toast = z.object({
  title: text,
  message: maybeText,
  /** A `busy` one stays until it is replaced. The others leave by themselves. */
  style: z.enum(['success', 'failure', 'busy']).optional(),
  /** Added to the menu of the view on top, which gets their `action` events. */
  menu,
});
export type Toast = z.infer<typeof toast>;
