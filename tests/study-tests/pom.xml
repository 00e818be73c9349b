<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>study-tests</artifactId>
  <description>Tests from a study file to its numbers, without the platform, and the slow implementation</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>benchmarks</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
        <executions><execution><goals><goal>test-jar</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
