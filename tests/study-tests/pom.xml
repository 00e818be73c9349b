<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>study-tests</artifactId>
  <description>Tests of the engine that pose their case as a study file, and the slow implementation</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>test-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
    </plugins>
  </build>
</project>
