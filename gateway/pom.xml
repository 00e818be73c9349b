<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version></parent>
  <artifactId>gateway</artifactId>
  <description>Service: the REST API and the catalogue of runs</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>messaging</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>cube</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-jackson</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-hibernate-reactive</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-reactive-pg-client</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-flyway</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-flyway-postgresql</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-jdbc-postgresql</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-scheduler</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-openapi</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-oidc</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-caffeine</artifactId></dependency>
  <!-- For the order of the build alone: its files are copied in below. -->
    <dependency><groupId>io.congruence</groupId><artifactId>dashboard</artifactId><version>${project.version}</version><type>pom</type></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>../libraries/dashboard/target/site</directory><targetPath>META-INF/resources</targetPath></resource>
    </resources>
    <plugins>
      <plugin><groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
