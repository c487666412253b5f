import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { Icon, Toolbar } from './controls';

interface BlockProps {
  readonly title: ComponentChildren;
  /** Muted, beside the title. */
  readonly subtitle?: ComponentChildren;
  readonly actions?: ComponentChildren;
  readonly children?: ComponentChildren;
}

function Heading({ level: Level, title, subtitle, actions }: BlockProps & { level: 'h1' | 'h2' }): VNode {
  return (
    <div class="heading">
      <div class="heading-text">
        <Level>{title}</Level>
        {subtitle && <span class="muted">{subtitle}</span>}
      </div>
      {actions && <Toolbar>{actions}</Toolbar>}
    </div>
  );
}

/** The root of each view. With `fill` it is as tall as the panel, for a child that scrolls by itself. */
export function Page({ fill, children, ...heading }: BlockProps & { fill?: boolean }): VNode {
  return (
    <main class={fill ? 'page fill' : 'page'}>
      <Heading level="h1" {...heading} />
      {children}
    </main>
  );
}

export function Section({ children, ...heading }: BlockProps): VNode {
  return (
    <section class="section">
      <Heading level="h2" {...heading} />
      {children}
    </section>
  );
}

/** Names beside their values. */
export function Facts({ facts }: { facts: readonly (readonly [string, ComponentChildren])[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Scrolls what is too wide for the column, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

interface NoticeProps {
  readonly kind?: 'info' | 'warning' | 'error';
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Notice({ kind = 'info', actions, children }: NoticeProps): VNode {
  return (
    <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <Icon name={kind} />
      <div class="notice-text">{children}</div>
      {actions}
    </div>
  );
}

/** Stands where there is nothing to show yet, and says how to get something. */
export function Empty({ icon = 'info', children }: { icon?: string; children: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <Icon name={icon} />
      <div>{children}</div>
    </div>
  );
}
