<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>io.congruence</groupId><artifactId>congruence</artifactId><version>0.2.0</version><relativePath>../..</relativePath></parent>
  <artifactId>engine</artifactId>
  <description>All the mathematics: scenarios, liabilities, assets and the balance sheet</description>

  <properties><alm.internal>false</alm.internal></properties>

  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-optim</artifactId></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId></dependency>
    <dependency><groupId>io.congruence</groupId><artifactId>test-support</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
