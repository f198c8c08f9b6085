// PostGraphile with its production settings. It is run from the folder in which the benchmark has installed it.
const { createServer } = require("node:http");
const { makeJSONPgSmartTagsPlugin } = require("graphile-utils");
const { postgraphile } = require("postgraphile");

// The tables declare no foreign keys.
const toPerson = "(person_id) references person (id)";
const keys = {
  tenure: { tags: { foreignKey: toPerson } },
  mention: { tags: { foreignKey: [toPerson, "(article_id) references article (id)"] } },
};

const handler = postgraphile(process.env.DATABASE_URL, "public", {
  appendPlugins: [makeJSONPgSmartTagsPlugin({ version: 1, config: { class: keys } })],
  disableQueryLog: true,
  disableDefaultMutations: true,
  dynamicJson: true,
  graphiql: false,
  legacyRelations: "omit",
  simpleCollections: "only",
});
const server = createServer(handler).listen(0, "127.0.0.1", async () => {
  await handler.getGraphQLSchema();
  console.log(`http://127.0.0.1:${server.address().port}/graphql`);
});
