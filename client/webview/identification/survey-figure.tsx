import './survey.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StrategyName, Survey, SurveyBar } from '../../../server/src/protocol';
import type { SurveyCalls } from '../../src/identification/contract';
import { BarChart } from '../kit/bar-chart';
import { plotBars, type Chart, type PlacedBar } from '../kit/bar-plot';
import { callerOf } from '../kit/calls';
import { IconButton } from '../kit/controls';
import { act } from '../kit/host';
import { Scroller, Section } from '../kit/layout';
import { counted } from '../kit/numbers';
import { SaveCsv, SaveSvg } from '../kit/save-buttons';

const { call } = callerOf<SurveyCalls>();

/** The paper's two figures. */
const FIGURES = {
  byQueries: {
    title: 'Functions by number of queries',
    xLabel: 'Queries q',
    column: 'queries',
    describe: (value: number) => counted(value, 'query', 'queries'),
  },
  byRatio: {
    title: 'Functions by q/(n·m)',
    xLabel: 'q/(n·m) in %, without constant 0',
    column: 'percent',
    describe: (value: number) => `${value}% of n·m`,
  },
};

interface SurveyFigureProps {
  readonly figure: keyof typeof FIGURES;
  readonly n: number;
  readonly surveys: readonly Survey[];
  readonly logarithmic: boolean;
}

export function SurveyFigure({ figure, n, surveys, logarithmic }: SurveyFigureProps): VNode {
  const { title, xLabel, column, describe } = FIGURES[figure];
  const [selected, setSelected] = useState<PlacedBar>();
  const labelOf = ({ value, functions }: SurveyBar): string =>
    `${describe(value)}: ${counted(functions, 'function')}`;
  const chart: Chart = {
    title: `${title}, n = ${n}`,
    xLabel,
    yLabel: 'Functions',
    logarithmic,
    series: surveys.map((survey) => ({
      name: survey.strategy,
      bars: survey[figure].map((bar) => ({ x: bar.value, y: bar.functions, label: labelOf(bar) })),
    })),
  };
  const name = `survey-${n}-${column}`;
  const rows = surveys.flatMap((survey) =>
    survey[figure].map((bar) => [survey.strategy, bar.value, bar.functions]),
  );
  const survey = surveys.find(({ strategy }) => strategy === selected?.series);
  const bar = survey?.[figure].find(({ value }) => value === selected?.x);

  return (
    <Section
      title={title}
      actions={
        <>
          <SaveSvg name={name} of={title} draw={(width, medium) => plotBars(chart, width, medium)} />
          <SaveCsv name={name} of={title} rows={[['strategy', column, 'functions'], ...rows]} />
        </>
      }
    >
      <BarChart chart={chart} selected={selected} onSelect={setSelected} />
      <p class="muted" role="status">
        {bar
          ? `${selected?.label ?? ''}${bar.samples.length < bar.functions ? `. Here are ${bar.samples.length} of them.` : '.'}`
          : 'Choose a bar to see functions that fall in it.'}
      </p>
      {survey && bar && <Samples bar={bar} strategy={survey.strategy} label={title} />}
    </Section>
  );
}

function Samples({ bar, strategy, label }: { bar: SurveyBar; strategy: StrategyName; label: string }): VNode {
  return (
    <Scroller label={`${label}: the chosen bar`}>
      <table class="samples">
        <thead>
          <tr>
            <th>
              <span class="unseen">Actions</span>
            </th>
            <th class="number">q</th>
            <th class="number">m</th>
            <th>IDNF</th>
          </tr>
        </thead>
        <tbody>
          {bar.samples.map(({ vector, idnf, queries, m }) => {
            const snapshot = { label: 'f', text: `f = ${vector}` };
            return (
              <tr key={vector}>
                <td class="actions">
                  <IconButton
                    icon="debug-step-over"
                    label="Trace its identification"
                    onClick={() => void call('trace', { snapshot, strategy })}
                  />
                  <IconButton
                    icon="inspect"
                    label="Open in the Inspector"
                    onClick={() => act('inspect', snapshot)}
                  />
                  <IconButton
                    icon="insert"
                    label="Insert as a definition"
                    onClick={() => act('insert', snapshot)}
                  />
                </td>
                <td class="number">{queries}</td>
                <td class="number">{m}</td>
                <td class="form" title={vector}>
                  <code>{idnf}</code>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
