FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
# `npm ci` builds the package, for which it needs the development tools.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
ENV NODE_ENV=production
COPY --from=build /app/package.json /app/LICENSE /app/NOTICE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/bin /app/bin
COPY --from=build /app/dist /app/dist
COPY --from=build /app/schema /app/schema
COPY --from=build /app/examples /app/examples
RUN ln -s /app/bin/rinf-gateway.js /usr/local/bin/rinf-gateway && install -d -o node -g node /data
USER node
# Without DATABASE_URL, the embedded PostgreSQL keeps its data here.
WORKDIR /data
VOLUME /data
EXPOSE 4000
HEALTHCHECK --start-period=2m CMD ["node", "-e", "fetch('http://127.0.0.1:4000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["rinf-gateway"]
CMD ["serve", "--host", "0.0.0.0"]
