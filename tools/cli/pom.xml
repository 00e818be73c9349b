<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>cli</artifactId>
  <description>The alm command</description>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>formats</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>local-stack</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>test-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <!-- Without versions in the names, an upgrade replaces a jar instead of adding a second one. -->
              <stripVersion>true</stripVersion>
              <prependGroupId>true</prependGroupId>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
