<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>study-tests</artifactId>
  <description>Tests of the engine that pose their case as a study file, and the slow implementation</description>

  <properties><alm.testCompilerLevel>4</alm.testCompilerLevel></properties>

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
      <!-- The long simulations wait for mvn verify, which keeps mvn test under three minutes. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution><id>default-test</id><configuration><excludedGroups>long</excludedGroups></configuration></execution>
          <execution>
            <id>long</id>
            <phase>integration-test</phase>
            <goals><goal>test</goal></goals>
            <configuration><groups>long</groups></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
