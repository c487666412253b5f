// npm run package
import { build } from './setup/project.mjs';
import { main } from './setup/run.mjs';
import { packVsix } from './setup/vsix.mjs';

await main(() => {
  build();
  console.log(`Wrote ${packVsix()}`);
});
