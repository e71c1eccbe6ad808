import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import {
  FieldError,
  Input,
  Label,
  Text,
  TextField as AriaTextField,
  type TextFieldProps,
} from 'react-aria-components';
import { readNumber } from '../../display/clock-typing.ts';
import type { Draft } from '../../engine/model/scenario.ts';
import { commitTyping, holdTyping } from '../state/typing.ts';
import type { ChoiceProps } from './Button.tsx';

interface FieldProps {
  label: string;
  /** The label is still read out. */
  hideLabel?: boolean;
  hint?: string;
  className?: string;
}

type TextProps = FieldProps &
  Omit<TextFieldProps, 'className' | 'children'> & { error?: string; placeholder?: string };

const labelClass = (hidden?: boolean) => (hidden ? 'visually-hidden' : 'field-label');

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  placeholder,
  className = '',
  ...rest
}: TextProps) {
  return (
    <AriaTextField {...rest} className={`field ${className}`} isInvalid={!!error} validationBehavior="aria">
      <Label className={labelClass(hideLabel)}>{label}</Label>
      <Input className="input" placeholder={placeholder} spellCheck={false} autoComplete="off" />
      {hint && !error && (
        <Text slot="description" className="field-hint">
          {hint}
        </Text>
      )}
      <FieldError className="field-error">{error}</FieldError>
    </AriaTextField>
  );
}

interface CommitProps extends TextProps {
  value: string;
  onCommit: (text: string) => void;
  /** The draft as `onCommit` would leave it, for a text that is part of the scenario. */
  withText?: (draft: Draft, text: string) => Draft;
  /** Why a text cannot be taken. Such a text stays in the field, with this reason. */
  refuse?: (text: string) => string | undefined;
}

/** Hands over its text on Enter, on leaving, and before a solve or a close. Escape takes it back. */
export function CommitField({ value, onCommit, withText, refuse, error, ...rest }: CommitProps) {
  const [typed, setTyped] = useState<{ text: string; over: string; refusal?: string }>();
  const release = useRef<() => void>(undefined);
  // A field that is taken away, as with its flyout, hears no blur.
  useEffect(() => () => release.current && commitTyping(), []);
  if (typed?.refusal && typed.over !== value) setTyped(undefined);
  const type = (text: string) => {
    setTyped({ text, over: value });
    const commit = () => {
      release.current = undefined;
      const refusal = text === value ? undefined : refuse?.(text);
      setTyped(refusal ? { text, over: value, refusal } : undefined);
      if (!refusal && text !== value) onCommit(text);
    };
    release.current = holdTyping(commit, (draft) =>
      withText && !refuse?.(text) ? withText(draft, text) : draft,
    );
  };
  return (
    <TextField
      {...rest}
      data-commits
      value={typed?.text ?? value}
      error={typed?.refusal ?? error}
      onChange={type}
      onBlur={commitTyping}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commitTyping();
        if (event.key !== 'Escape' || !typed) return event.continuePropagation();
        release.current?.();
        release.current = undefined;
        setTyped(undefined);
      }}
    />
  );
}

interface NumberProps extends FieldProps {
  value: number | undefined;
  range: [least: number, most: number];
  onCommit: (value: number) => void;
  /** Given, it lets the field be blank. */
  onClear?: () => void;
  placeholder?: string;
}

/** For a setting that must always be a number, unlike a figure of the draft. */
export function NumberField({ value, range: [least, most], onCommit, onClear, ...rest }: NumberProps) {
  const refuse = (text: string) => {
    const typed = readNumber(text) ?? NaN;
    if ((typed >= least && typed <= most) || (onClear && text.trim() === '')) return undefined;
    return `Enter ${least} to ${most}.${value === undefined ? '' : ` Still using ${value}.`}`;
  };
  const commit = (text: string) => (text.trim() === '' ? onClear?.() : onCommit(readNumber(text)!));
  return (
    <CommitField
      {...rest}
      inputMode="decimal"
      value={String(value ?? '')}
      refuse={refuse}
      onCommit={commit}
    />
  );
}

export function SearchField(props: {
  label: string;
  placeholder: string;
  value: string;
  onChange: (text: string) => void;
}) {
  const { label, onChange, ...rest } = props;
  return (
    <div className="search">
      <Search aria-hidden />
      <input
        {...rest}
        className="input"
        type="search"
        aria-label={label}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

/** The platform's own list, so tests use `selectOption`. */
export function Select<Value extends string>(props: FieldProps & ChoiceProps<Value>) {
  const { label, hideLabel, hint, value, options, onChange, className = '' } = props;
  const id = useId();
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} className={labelClass(hideLabel)}>
        {label}
      </label>
      <select
        id={id}
        className="input"
        value={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {hint && (
        <span id={`${id}-hint`} className="field-hint">
          {hint}
        </span>
      )}
    </div>
  );
}

export function Checkbox(props: {
  isSelected: boolean;
  isDisabled?: boolean;
  onChange: (selected: boolean) => void;
  children: ReactNode;
}) {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={props.isSelected}
        disabled={props.isDisabled}
        onChange={(event) => props.onChange(event.target.checked)}
      />
      {props.children}
    </label>
  );
}
