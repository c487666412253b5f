import './inspector.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Inspection } from '../../../server/src/protocol';
import type { InspectorCalls, InspectorInput } from '../../src/inspection/contract';
import { callerOf, useCall } from '../kit/calls';
import { Button, IconButton } from '../kit/controls';
import { act } from '../kit/host';
import { JobStatus } from '../kit/job-status';
import { Notice, Page, Section } from '../kit/layout';
import { mount } from '../kit/mount';
import { counted } from '../kit/numbers';
import { Overview, Properties } from './facts';
import { Cube, Matrix, NoPictures } from './pictures';
import { PowerRanking } from './power';
import { hasProbabilities, RiskSections } from './risk';
import { Shortest } from './shortest';
import { Terms } from './terms';

const host = callerOf<InspectorCalls>();
const pin = (isPinned: boolean): void => void host.call('pin', { isPinned });

function subtitleOf({ variables, witness, keepsSigns, isPartial }: Inspection): string {
  const ofWhole = keepsSigns ? 'monotone in its signs' : witness ? 'not monotone' : 'monotone';
  const verdict = isPartial ? `${witness ? 'no' : 'a'} monotone function fits` : ofWhole;
  return [
    counted(variables.length, 'variable'),
    isPartial ? 'partial' : [],
    witness === undefined ? [] : verdict,
  ]
    .flat()
    .join(' · ');
}

/** Going on starts afresh, and at first knows less than the first attempt did. */
function joined(first: Inspection, further: Inspection | undefined): Inspection {
  if (!further) return first;
  return {
    ...first,
    ...further,
    properties: further.properties.map((row, at) => ({ ...first.properties[at], ...row })),
    missing: further.missing.filter((noun) => first.missing.includes(noun)),
  };
}

function Inspector({ input: { function: valued, isPinned } }: { input: InspectorInput }): VNode {
  // Without its probabilities, so that a new value asks none of the other questions again.
  const snapshot = { label: valued.label, text: valued.text };
  const [goneOnWith, goOnWith] = useState<string>();
  const hasGoneOn = goneOnWith === snapshot.text;
  const first = useCall('mbf/inspect', { function: snapshot });
  const further = useCall('mbf/inspect', hasGoneOn ? { function: snapshot, goOn: true } : undefined);
  const job = hasGoneOn ? further : first;
  const known = first.result ?? first.progress;
  const inspection = known && joined(known, further.result ?? further.progress);
  const unknown = inspection?.missing ?? [];
  const isBusy = job.status === 'running';

  const isRisk = hasProbabilities(valued) && !valued.partialOver;
  const hasPower = inspection?.witness === null && !inspection.isPartial && !isRisk;
  // Once the points are counted, the diagram is there.
  const power = hasPower && (
    <PowerRanking
      key={snapshot.label}
      snapshot={snapshot}
      isWanted={inspection.isVote && inspection.truePoints !== undefined}
    />
  );
  const hasChoices = inspection?.isPartial
    ? inspection.witness !== undefined
    : inspection?.witness && !inspection.keepsSigns;
  // The search shares a thread with the facts, which come first.
  const shortest = inspection && hasChoices && first.status === 'done' && (
    <Shortest snapshot={snapshot} inspection={inspection} onGoOn={() => pin(true)} />
  );
  const overview = inspection && <Overview inspection={inspection} isBusy={isBusy} />;

  const actions = (
    <>
      <IconButton icon="search" label="Identify" onClick={() => act('identify', valued)} />
      <IconButton icon="export" label="Export…" onClick={() => void host.call('export', valued)} />
      <IconButton
        icon={isPinned ? 'pinned' : 'pin'}
        label="Pin this function"
        aria-pressed={isPinned}
        onClick={() => pin(!isPinned)}
      />
    </>
  );
  // Pinned, so that a move of the cursor does not throw the work away.
  const goOn = (): void => {
    pin(true);
    goOnWith(snapshot.text);
  };
  const offer = (
    <Button primary icon="debug-continue" onClick={goOn}>
      Go on
    </Button>
  );
  return (
    <Page title={snapshot.label} subtitle={inspection && subtitleOf(inspection)} actions={actions}>
      <JobStatus
        job={job}
        label={unknown.length > 0 ? `Still to find: ${unknown.join(', ')}…` : 'Inspecting…'}
      />
      {job.status === 'done' && unknown.length > 0 && (
        <Notice kind="warning" actions={hasGoneOn ? undefined : offer}>
          {hasGoneOn ? 'Too large for the memory that a job may take' : 'Not found in the first few seconds'}:{' '}
          {unknown.join(', ')}.
        </Notice>
      )}
      {isRisk && (
        <RiskSections
          key={snapshot.label}
          snapshot={valued}
          primeCount={inspection?.implicants?.firstPage.count}
          onGoOn={() => pin(true)}
        />
      )}
      {inspection && (
        <>
          {isRisk ? <Section title="Forms">{overview}</Section> : overview}
          {inspection.isVote && power}
          {!isRisk && shortest}
          <Cube inspection={inspection} />
          <Matrix inspection={inspection} />
          <Terms snapshot={snapshot} inspection={inspection} isBusy={isBusy} />
          <Properties inspection={inspection} isBusy={isBusy} />
          {isRisk && shortest}
          {!inspection.isVote && power}
          {!inspection.pictures && <NoPictures arity={inspection.variables.length} />}
        </>
      )}
    </Page>
  );
}

mount(Inspector);
