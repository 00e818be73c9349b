<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version></parent>
  <artifactId>liability-service</artifactId>
  <description>Service: paths become yearly liability states</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>worker</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
