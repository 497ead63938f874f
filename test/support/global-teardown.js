const fs = require('node:fs');

module.exports = async () => {
  await globalThis.testServer?.release();
  fs.rmSync(process.env.RINF_TEST_TEMP, { recursive: true, force: true, maxRetries: 5 });
};
