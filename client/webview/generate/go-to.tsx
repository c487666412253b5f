import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ENUMERATION_LIMITS, type ListingPlace, type ListingScope } from '../../../server/src/protocol';
import { useCall } from '../kit/calls';
import { TextField } from '../kit/controls';
import { wholeNumberIn } from '../kit/numbers';

interface GoToProps {
  readonly scope: ListingScope;
  readonly onFound: (place: ListingPlace) => void;
}

type Target = { start: number } | { from: string };

export function GoTo(props: GoToProps): VNode {
  const { n } = props.scope;
  const rankIn = (text: string): Target | string => {
    const start = wholeNumberIn(text);
    return start === undefined ? 'A rank is a whole number, from 0.' : { start: Number(start) };
  };
  return (
    <>
      {n <= ENUMERATION_LIMITS.rank && <GoToField {...props} label="Go to rank" read={rankIn} />}
      <GoToField {...props} label="Go to vector" read={(from) => ({ from })} placeholder="bits, or 0x…" />
    </>
  );
}

interface FieldProps extends GoToProps {
  readonly label: string;
  readonly placeholder?: string;
  /** The target that a text names, or why it names none. */
  readonly read: (text: string) => Target | string;
}

function GoToField({ scope: { n, only }, onFound, read, ...field }: FieldProps): VNode {
  const [text, setText] = useState('');
  const [target, setTarget] = useState<Target | string>();
  const job = useCall('mbf/generate/find', typeof target === 'object' ? { n, only, ...target } : undefined);

  useEffect(() => {
    if (!job.result) return;
    onFound(job.result);
    setTarget(undefined);
  }, [job.result]);

  return (
    <TextField
      {...field}
      size={12}
      value={text}
      error={typeof target === 'string' ? target : job.error}
      onChange={(typed) => {
        setText(typed);
        setTarget(undefined);
      }}
      onEnter={(typed) => {
        setTarget(typed.trim() ? read(typed) : undefined);
        if (job.status === 'failed') job.rerun();
      }}
    />
  );
}
