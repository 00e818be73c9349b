<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>formats</artifactId>
  <description>Study files, member files and actuarial tables, read into engine records</description>

  <properties><alm.internal>false</alm.internal></properties>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-text</artifactId></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>test-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The small studies that study-tests shares. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>test-jar</goal></goals>
            <configuration><includes><include>**/fixtures/*</include></includes></configuration>
          </execution>
        </executions>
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
