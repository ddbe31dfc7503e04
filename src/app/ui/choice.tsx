import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";

interface ChoiceProps<Value extends string> {
  name: string;
  label: string;
  /** Each value, with its label. */
  options: Readonly<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
  className?: string;
}

/** A choice among a few short options, all on show. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>) {
  const { name, label, options, value, onChange, className } = props;
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={clsx("inline-flex h-8 rounded-lg bg-sunken p-0.5 text-[13px]", className)}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <label
          key={option}
          className="relative flex grow items-center justify-center rounded-md px-2.5 font-medium whitespace-nowrap text-muted outline-accent hover:text-ink has-checked:bg-surface has-checked:text-ink has-checked:shadow-sm has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            value={option}
            checked={option === value}
            onChange={() => onChange(option as Value)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {text}
        </label>
      ))}
    </div>
  );
}

/** A choice among many options, or long ones. */
export function Select<Value extends string>(props: ChoiceProps<Value> & { help?: string }) {
  const { name, label, options, value, onChange, className } = props;
  return (
    <span className={clsx("relative inline-flex min-w-0 items-center", className)}>
      <select
        name={name}
        aria-label={label}
        aria-description={props.help}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
        className="h-7 w-full appearance-none truncate rounded-md border border-line bg-surface pr-6 pl-2 text-[13px] font-medium hover:border-line-strong"
      >
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      <ChevronDown
        aria-hidden
        size={14}
        className="pointer-events-none absolute right-1.5 text-muted"
      />
    </span>
  );
}
