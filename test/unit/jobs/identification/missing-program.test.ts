import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { missingPrograms } from '../../../../server/src/jobs/identification/oracle-process/missing-program';
import { file, scratch } from '../../../support/mbf';

chmodSync(join(scratch, file('my test.cmd', '')), 0o755);

test.each([
  ['no-such-program --flag', ['no-such-program']],
  [`"${process.execPath}" -e "a | b" 2>&1`, []],
  ['"my test.cmd" && call "./my test.cmd"', []],
  ['cd build && no-such-test | no-such-filter', ['no-such-test', 'no-such-filter']],
  ['@echo. & if %MBF_POINT%==1 exit 1 & %TOOL% x', []],
])('%s lacks %j', (command, names) => {
  expect(missingPrograms(command, scratch).map(({ name }) => name)).toEqual(names);
});
