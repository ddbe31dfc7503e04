import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import { useMemo, type ComponentProps } from "react";

const LOOKS = {
  primary: "bg-accent text-on-accent enabled:hover:brightness-110",
  plain: "border border-line bg-surface enabled:hover:border-line-strong enabled:hover:bg-sunken",
  quiet: "text-muted enabled:hover:bg-sunken enabled:hover:text-ink",
};

interface ButtonProps extends ComponentProps<"button"> {
  look?: keyof typeof LOOKS;
  icon?: LucideIcon;
  small?: boolean;
}

export function Button({ look = "plain", icon: Icon, small, className, ...props }: ButtonProps) {
  const { children, ...attributes } = props;
  const icon = useMemo(() => Icon && <Icon aria-hidden size={small ? 14 : 16} />, [Icon, small]);
  return (
    <button
      type="button"
      className={clsx(
        "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium whitespace-nowrap transition-colors disabled:opacity-45",
        "aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent",
        small ? "h-7 min-w-7 text-xs" : "h-9 min-w-9",
        children !== undefined && (small ? "px-2.5" : "px-3"),
        LOOKS[look],
        className,
      )}
      {...attributes}
    >
      {icon}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, ...props }: IconButtonProps) {
  return <Button aria-label={label} title={label} {...props} />;
}
