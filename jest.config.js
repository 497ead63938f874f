module.exports = {
  roots: ['<rootDir>/test'],
  testPathIgnorePatterns: ['<rootDir>/test/browser/'],
  transform: { '\\.ts$': '@swc/jest' },
  testTimeout: 120_000,
};
