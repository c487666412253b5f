import type { ButtonHTMLAttributes, ComponentChildren, InputHTMLAttributes, VNode } from 'preact';
import { useId } from 'preact/hooks';

/** A codicon, by its name. */
export function Icon({ name }: { name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

type ButtonProps = ButtonHTMLAttributes & { icon?: string };

export function Button({ icon, primary, children, ...rest }: ButtonProps & { primary?: boolean }): VNode {
  return (
    <button type="button" class={primary ? 'button primary' : 'button'} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** `label` is its tooltip, and its name for a screen reader. A toggle also takes `aria-pressed`. */
export function IconButton({ icon, label, ...rest }: ButtonProps & { icon: string; label: string }): VNode {
  return (
    <button type="button" class="icon-button" title={label} aria-label={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

type TextFieldProps = FieldProps<string> &
  Pick<InputHTMLAttributes, 'placeholder' | 'size' | 'inputMode' | 'disabled'> & {
    readonly onEnter?: (value: string) => void;
    readonly error?: string;
  };

export function TextField({ label, onChange, onEnter, error, ...rest }: TextFieldProps): VNode {
  const errorId = useId();
  return (
    <div class="field-with-error">
      <label class="field">
        <span>{label}</span>
        <input
          type="text"
          spellcheck={false}
          aria-invalid={error !== undefined}
          aria-describedby={error && errorId}
          onInput={(event) => onChange(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key === 'Enter') onEnter?.(event.currentTarget.value);
          }}
          {...rest}
        />
      </label>
      {error && (
        <span id={errorId} class="field-error" role="alert">
          {error}
        </span>
      )}
    </div>
  );
}

export function Select<Value extends string | number>(
  props: FieldProps<Value> & {
    readonly options: readonly Value[];
    readonly labelOf?: (value: Value) => string;
  },
): VNode {
  const { label, value, onChange, options, labelOf = String } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex])}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {labelOf(option)}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="field">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

/** A row of controls that wraps in a narrow column. */
export function Toolbar({ children }: { children: ComponentChildren }): VNode {
  return <div class="toolbar">{children}</div>;
}
