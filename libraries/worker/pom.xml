<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>worker</artifactId>
  <description>What the four workers share: a run's input, and engine arrays as messages</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>messaging</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>com.github.ben-manes.caffeine</groupId><artifactId>caffeine</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
  </dependencies>
</project>
