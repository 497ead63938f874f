const { execSync } = require('node:child_process');
const { join } = require('node:path');
const setUpServerTests = require('../../support/global-setup');

module.exports = async (...jestArguments) => {
  await setUpServerTests(...jestArguments);
  // Jest sets NODE_ENV to "test", with which Vite would bundle React's development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  execSync('npm run --silent build:web', { cwd: join(__dirname, '../../..'), env, stdio: 'inherit' });
};
