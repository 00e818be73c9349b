<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>system-tests</artifactId>
  <description>Black-box tests of the command and the running platform, and the rules between modules</description>

  <!-- -DexcludedGroups=none runs every fault. -->
  <properties><excludedGroups>slow</excludedGroups></properties>

  <dependencies>
    <dependency><groupId>io.congruence</groupId><artifactId>cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>contracts</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>subscriber</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.testcontainers</groupId><artifactId>testcontainers</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-yaml</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.strimzi</groupId><artifactId>api</artifactId><version>0.51.0</version><scope>test</scope></dependency>
    <dependency><groupId>io.fabric8</groupId><artifactId>kubernetes-client-api</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.fabric8</groupId><artifactId>openshift-model-monitoring</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>distribution</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.awaitility</groupId><artifactId>awaitility</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>scenario-generator</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>liability-service</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>asset-service</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>aggregator</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>gateway</artifactId><version>${project.version}</version><scope>test</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>test-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Surefire runs the classes that need no stack and nothing packaged. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>
            <include>**/ArchitectureTest.java</include>
            <include>**/DeclarationsTest.java</include>
            <include>**/ManifestsTest.java</include>
            <include>**/ReleasedFilesTest.java</include>
          </includes>
        </configuration>
      </plugin>
      <!-- Failsafe runs all the others in one JVM, where they share one stack. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <includes><include>**/*Test.java</include></includes>
          <excludes>
            <exclude>**/ArchitectureTest.java</exclude>
            <exclude>**/DeclarationsTest.java</exclude>
            <exclude>**/ManifestsTest.java</exclude>
            <exclude>**/ReleasedFilesTest.java</exclude>
          </excludes>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
        <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
      </plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><configuration><skipIfEmpty>true</skipIfEmpty></configuration></plugin>
    </plugins>
  </build>
</project>
