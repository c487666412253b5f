import '@vscode/codicons/dist/codicon.css';
import './base.css';
import './controls.css';
import './layout.css';
import { render, type ComponentChildren, type FunctionComponent, type VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Button } from './controls';
import { connect } from './host';
import { Notice, Page } from './layout';

/** The last line of a `*.view.tsx` file: renders `View` with the panel's input, and again with each new one. */
export function mount(View: FunctionComponent<{ input: never }>): void {
  const root = document.body.appendChild(document.createElement('div'));
  connect((input) =>
    render(
      <Guard>
        <View input={input as never} />
      </Guard>,
      root,
    ),
  );
}

function Guard({ children }: { children: ComponentChildren }): VNode {
  const [error, retry] = useErrorBoundary() as [Error | undefined, () => void];
  if (!error) return <>{children}</>;
  return (
    <Page title="This view failed">
      <Notice kind="error" actions={<Button onClick={retry}>Try again</Button>}>
        {error.message}
      </Notice>
    </Page>
  );
}
