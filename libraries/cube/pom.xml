<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>cube</artifactId>
  <description>The ClickHouse cube: its schema, writers and readers</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>retry</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.clickhouse</groupId><artifactId>clickhouse-jdbc</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-agroal</artifactId></dependency>
  <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
  <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-health</artifactId></dependency>
  </dependencies>
</project>
