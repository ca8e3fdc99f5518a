import type { FormField } from '../../protocol/view.ts';
import type { Line } from '../line.ts';
import { type ListView, optionList } from '../view/list-view.ts';
import { defaultText, type Field, isOn, isSwitch, type Option } from './field.ts';

export interface InputView extends Line {
  /** Its accessible name. */
  label: string;
  placeholder: string;
  secret: boolean;
}

export function inputView(
  line: Line,
  label: string,
  placeholder: string,
  secret = false,
): InputView {
  return { ...line, label, placeholder, secret };
}

export interface FieldView {
  key: string;
  label: string;
  description?: string | undefined;
  required: boolean;
  focused: boolean;
  /** A `choice` is a text input with `options` under it. So is a `dropdown`, but only to search them. */
  control: 'text' | 'number' | 'toggle' | 'choice' | 'dropdown' | NonNullable<FormField['control']>;
  /** What a dropdown is set to. */
  chosen?: Option | undefined;
  /** A toggle has only the placeholder, beside it. */
  input: InputView;
  on: boolean;
  /** Set for a list: the items so far. The input holds the next. */
  items?: string[] | undefined;
  /** Set while the field has the focus and something to offer. */
  options?: ListView | undefined;
  loading: boolean;
  error?: string | undefined;
}

const FORMATS: Record<string, string> = { date: 'YYYY-MM-DD', datetime: 'YYYY-MM-DD HH:MM' };

export function fieldView(field: Field, focused: boolean): FieldView {
  const { info, line, items, loading, error, failure } = field;
  const secret = Boolean(info.secret);
  const hint =
    (!secret && defaultText(info)) || (info.placeholder ?? FORMATS[info.control ?? ''] ?? '');
  const placeholder = isSwitch(info) ? (info.placeholder ?? '') : items.length > 0 ? '' : hint;
  const optionOf = (value?: string): Option | undefined =>
    info.options && field.choices?.find((choice) => choice.value === value);
  return {
    key: info.key,
    label: info.name,
    description: info.description,
    required: Boolean(info.required),
    focused,
    control: controlOf(info),
    input: inputView(line, info.name, placeholder, secret),
    chosen: info.list ? undefined : optionOf(field.chosen),
    on: isOn(field),
    items: info.list
      ? items.map((item) => (secret ? '••••' : (optionOf(item)?.title ?? item)))
      : undefined,
    options: focused && !field.shut && field.options.length > 0 ? optionList(field) : undefined,
    loading: loading && Boolean(info.computed),
    error: failure ?? error,
  };
}

function controlOf(info: FormField): FieldView['control'] {
  if (isSwitch(info)) return 'toggle';
  if (info.control) return info.control;
  if (info.options) return 'dropdown';
  if (info.values || info.computed) return 'choice';
  return info.type === 'number' || info.type === 'integer' ? 'number' : 'text';
}
