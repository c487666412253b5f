import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RunState } from '../../../server/src/protocol';
import type { RunChoices } from '../../src/identification/contract';
import { Button, TextField, Toolbar } from '../kit/controls';
import { isComplete } from './run-props';
import { StrategySelect } from './strategy-select';

const USUAL_CHECKS = 10;

interface RunFormProps {
  readonly choices: RunChoices;
  readonly state?: RunState;
  readonly onRun: (choices: RunChoices) => void;
}

/** Starts a run, goes on with one, or verifies one that is complete. */
export function RunForm({ choices, state, onRun }: RunFormProps): VNode {
  const isVerifying = state !== undefined && isComplete(state);
  const [strategy, setStrategy] = useState(choices.strategy);
  const [timeout, setTimeoutText] = useState(String(choices.queryTimeoutSeconds ?? ''));
  const [typedChecks, setChecks] = useState(choices.verify ? String(choices.verify) : undefined);
  const checks = typedChecks ?? String(isVerifying ? USUAL_CHECKS : 0);
  const timeoutError =
    timeout.trim() === '' || Number(timeout) > 0 ? undefined : 'Give seconds above 0, or nothing.';
  const checksError = /^\d*$/.test(checks.trim()) ? undefined : 'Give a whole number.';
  return (
    <Toolbar>
      <Button
        primary={!isVerifying}
        icon="play"
        disabled={Boolean(timeoutError ?? checksError ?? state?.witness)}
        onClick={() =>
          onRun({ strategy, queryTimeoutSeconds: Number(timeout) || undefined, verify: Number(checks) })
        }
      >
        {isVerifying ? 'Verify' : state?.queries ? 'Go on' : 'Run'}
      </Button>
      <TextField
        label="Extra points"
        size={4}
        inputMode="numeric"
        value={checks}
        error={checksError}
        onChange={setChecks}
      />
      <TextField
        label="Time-out (s)"
        size={5}
        inputMode="decimal"
        placeholder="none"
        value={timeout}
        error={timeoutError}
        onChange={setTimeoutText}
      />
      {!isVerifying && <StrategySelect value={strategy} onChange={setStrategy} />}
    </Toolbar>
  );
}
