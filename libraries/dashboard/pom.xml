<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>dashboard</artifactId>
  <packaging>pom</packaging>
  <description>The web application, which the gateway serves</description>

  <properties><npm.script>verify</npm.script></properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration><executable>npm</executable></configuration>
        <executions>
          <execution>
            <id>install</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>install --no-save --prefer-offline</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>run ${npm.script}</commandlineArgs></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties><npm.script>build</npm.script></properties>
    </profile>
  </profiles>
</project>
