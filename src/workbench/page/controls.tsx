// The page's small parts. Preact sets all text as text, so nothing that a user wrote can become markup.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatDuration } from '../../report/page/format.js';
import { choicesOf, levelsOf, rangeOf } from '../../sheets/columns.js';
import type { ParameterDefinition } from '../../space/definition.js';
import { numberText } from './words.js';

/** For any box that takes a number. The decimal keyboards of tablets have no minus sign, so it asks for the whole one. */
export const NUMBER_BOX = {
  type: 'text',
  inputMode: 'text',
  autocomplete: 'off',
  autocapitalize: 'off',
  // So spelt, it is set as an attribute. The property would take any text for true.
  autoCorrect: 'off',
  spellcheck: false,
} as const;

interface ButtonProps {
  readonly onPress?: () => unknown;
  readonly kind?: 'primary' | 'quiet';
  /** It does nothing, but unlike a disabled button it keeps the focus. */
  readonly isIdle?: boolean;
  readonly label?: string;
  readonly id?: string;
  readonly children: ComponentChildren;
}

/** A button. Without `onPress`, it submits its form. */
export function Button({ onPress, kind, isIdle, label, id, children }: ButtonProps): VNode {
  const press = (event: Event): unknown => (isIdle ? event.preventDefault() : onPress?.());
  return (
    <button
      type={onPress ? 'button' : 'submit'}
      id={id}
      class={kind}
      aria-disabled={isIdle}
      aria-label={label}
      onClick={press}
    >
      {children}
    </button>
  );
}

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onType: (text: string) => void;
  /** Makes it a drop-down list. */
  readonly options?: readonly string[];
  readonly hint?: string;
  readonly problem?: string;
  readonly isWide?: boolean;
  readonly isProse?: boolean;
  readonly hasFocus?: boolean;
  /** What pasted text is to become, where not itself. */
  readonly rewritePaste?: (text: string) => string | undefined;
}

/** A labelled box or list, with a hint or a problem below. A problem waits while its text is still being typed. */
export function Field({
  label,
  value,
  onType,
  options,
  hint,
  isWide,
  isProse,
  hasFocus,
  ...rest
}: FieldProps): VNode {
  const id = useId();
  const [isTyping, setTyping] = useState(false);
  const problem = isTyping ? undefined : rest.problem;
  const shared = {
    id,
    value,
    autofocus: hasFocus,
    'aria-describedby': `${id}-note`,
    'aria-invalid': Boolean(problem),
  };
  const paste = (event: ClipboardEvent): void => {
    const text = rest.rewritePaste?.(event.clipboardData?.getData('text/plain') ?? '');
    if (text === undefined) return;
    event.preventDefault();
    onType(text);
  };
  return (
    <div class={isWide ? 'field wide' : 'field'}>
      <label for={id}>{label}</label>
      {options ? (
        <select {...shared} onChange={(event) => onType(event.currentTarget.value)}>
          {(options.includes(value) ? options : [value, ...options]).map((option) => (
            <option value={option}>{option || 'Choose…'}</option>
          ))}
        </select>
      ) : (
        <input
          {...(isProse ? { type: 'text', autocomplete: 'off' } : NUMBER_BOX)}
          {...shared}
          onInput={(event) => {
            setTyping(true);
            onType(event.currentTarget.value);
          }}
          onBlur={() => setTyping(false)}
          onKeyDown={({ key }) => key === 'Enter' && setTyping(false)}
          onPaste={paste}
        />
      )}
      <small id={`${id}-note`} class={problem && 'problem'}>
        {problem ?? hint}
      </small>
    </div>
  );
}

/** What a field offers for a parameter. A setting as really made may lie between an ordinal's numbers; one to come may not. */
export function offerFor(
  parameter: ParameterDefinition,
  isMeasured = false,
): Pick<FieldProps, 'options' | 'hint'> {
  const values = choicesOf(parameter) ?? (isMeasured ? undefined : levelsOf(parameter));
  if (values) return { options: values.map(String) };
  const { low, high, step } = rangeOf(parameter)!;
  const steps = step && !isMeasured ? `, in steps of ${numberText(step)}` : '';
  return { hint: `${numberText(low)} to ${numberText(high)}${steps}` };
}

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly onSubmit: () => unknown;
  /** Announced when it appears. */
  readonly problem?: string;
  readonly buttons: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A modal form. Escape closes it, and the focus returns to where it was. */
export function Dialog({ title, onClose, onSubmit, problem, buttons, children }: DialogProps): VNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const [shown, opener] = [dialog.current!, document.activeElement as HTMLElement | null];
    shown.showModal();
    return () => {
      shown.close();
      // The row whose button opened it may have left with its trial.
      setTimeout(() => {
        if (document.activeElement === document.body)
          (opener?.isConnected ? opener : document.getElementById('waiting-title'))?.focus();
      });
    };
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <form onSubmit={submit}>
        <h2 id={id}>{title}</h2>
        {children}
        <div class="foot">
          <p role="alert" class="problem">
            {problem}
          </p>
          <div class="actions">
            {buttons}
            <Button kind="quiet" onPress={onClose}>
              Close
            </Button>
          </div>
        </div>
      </form>
    </dialog>
  );
}

/** The time since a moment on this device's clock, kept up to date. */
export function Elapsed({ since }: { readonly since: number }): VNode {
  const [, setTick] = useState(0);
  const seconds = Math.max(0, Math.floor((Date.now() - since) / 1000));
  useEffect(() => {
    const timer = setTimeout(() => setTick((tick) => tick + 1), seconds < 120 ? 1000 : 30_000);
    return () => clearTimeout(timer);
  });
  return <>{seconds < 120 ? `${seconds} s` : formatDuration(1000 * seconds)}</>;
}
