<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>contracts</artifactId>
  <description>Avro schemas, topic names and serialisers: what another team depends on</description>

  <properties><alm.internal>false</alm.internal></properties>

  <dependencies>
    <dependency><groupId>org.apache.avro</groupId><artifactId>avro</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.avro</groupId>
        <artifactId>avro-maven-plugin</artifactId>
        <version>1.12.1</version>
        <executions>
          <execution>
            <goals><goal>schema</goal></goals>
            <configuration>
              <stringType>String</stringType>
              <templateDirectory>${project.basedir}/src/main/templates/</templateDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
