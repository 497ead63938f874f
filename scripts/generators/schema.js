const { lexicographicSortSchema, printSchema } = require('graphql');

module.exports = async () => {
  const { registerSchema } = require('../../dist/src/graphql/schema/build-schema');
  return { 'schema/schema.graphql': `${printSchema(lexicographicSortSchema(await registerSchema()))}\n` };
};
