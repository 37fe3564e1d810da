/** npm runs this before it packs the project, or installs it from git. Both need the built app. */
import { execSync } from 'node:child_process';

// In a checkout, `npm start` and `npm test` build it themselves.
if (!process.env.STAYLINE_BUILDS_LATER) execSync('npm run build', { stdio: ['ignore', 2, 2] });
