FROM node:24-slim AS build
WORKDIR /build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY tsconfig.json ./
COPY scripts scripts
COPY src src
COPY workers workers
RUN npm run build

FROM node:24-slim
WORKDIR /app
COPY package.json package-lock.json .npmrc LICENSE ./
RUN npm ci --omit=dev --ignore-scripts --cache .npm && rm -rf .npm
COPY --from=build /build/dist dist
RUN mkdir /data && chown node /data

ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 SPLINED_STORE=/data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=15s CMD ["node", "dist/src/cli/health-check.js"]
# With no shell or npm in between, SIGTERM reaches Node, and arguments of `docker run` are flags.
ENTRYPOINT ["node", "dist/src/cli.js"]
