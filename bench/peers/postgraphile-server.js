// PostGraphile with the options that its manual advises for production, straight on node:http.
const { createServer } = require('node:http');
const { postgraphile } = require('postgraphile');

const handler = postgraphile(process.argv[2], 'public', {
  appendPlugins: [
    require('@graphile-contrib/pg-simplify-inflector'),
    require('postgraphile-plugin-connection-filter'),
  ],
  dynamicJson: true,
  setofFunctionsContainNulls: false,
  ignoreIndexes: false,
  extendedErrors: ['errcode'],
  graphiql: false,
  disableQueryLog: true,
  legacyRelations: 'omit',
  disableDefaultMutations: true,
  // Plain lists spare it the cursors that connections compute.
  simpleCollections: 'only',
  graphileBuildOptions: { pgOmitListSuffix: true },
});

const server = createServer(handler).listen(0, '127.0.0.1', async () => {
  await handler.getGraphQLSchema();
  console.log(`Ready: http://127.0.0.1:${server.address().port}/graphql`);
});
