# One image for each service: docker build --build-arg SERVICE=gateway .
FROM node:20.19.5-bookworm-slim AS node

FROM maven:3.9.11-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/ /opt/node/bin/
COPY --from=node /usr/local/lib/node_modules/ /opt/node/lib/node_modules/
ENV PATH=/opt/node/bin:$PATH
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip --also-make \
    --projects scenario-generator,liability-service,asset-service,aggregator,gateway package

FROM eclipse-temurin:17.0.16_8-jre
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app/ /app/
COPY deploy/healthy deploy/jvm.options /app/
USER 10001
EXPOSE 8080
ENTRYPOINT ["java", "@/app/jvm.options", "-XX:MaxRAMPercentage=70", "-jar", "/app/quarkus-run.jar"]
