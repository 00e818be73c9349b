<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <!-- Nearly all of it is jars, which are compressed already. -->
  <formats><format>tar</format></formats>
  <fileSets>
    <fileSet><directory>${project.basedir}/../..</directory><outputDirectory>bin</outputDirectory><includes><include>alm</include></includes><fileMode>0755</fileMode></fileSet>
    <fileSet><directory>${project.basedir}/../..</directory><outputDirectory>.</outputDirectory><includes><include>README.md</include><include>deploy/jvm.options</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../libraries/contracts</directory><outputDirectory>contracts</outputDirectory><includes><include>asyncapi.yaml</include><include>src/main/avro/*</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../docs</directory><outputDirectory>docs</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../examples</directory><outputDirectory>examples</outputDirectory><excludes><exclude>**/target/**</exclude></excludes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../deploy/grafana</directory><outputDirectory>grafana</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../cli/target</directory><outputDirectory>lib/cli</outputDirectory><includes><include>cli.jar</include><include>lib/*</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../local-stack/target</directory><outputDirectory>lib/local-stack</outputDirectory><includes><include>local-stack.jar</include><include>lib/*</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../scenario-generator/target/quarkus-app</directory><outputDirectory>lib/scenario-generator</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../liability-service/target/quarkus-app</directory><outputDirectory>lib/liability-service</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../asset-service/target/quarkus-app</directory><outputDirectory>lib/asset-service</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../aggregator/target/quarkus-app</directory><outputDirectory>lib/aggregator</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../gateway/target/quarkus-app</directory><outputDirectory>lib/gateway</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/target</directory><outputDirectory>share/completions</outputDirectory><includes><include>alm.bash</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/target</directory><outputDirectory>share/notices</outputDirectory><includes><include>THIRD-PARTY.txt</include><include>*.cdx.json</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/src</directory><outputDirectory>share/notices</outputDirectory><includes><include>README.txt</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../../libraries/dashboard/node_modules</directory><outputDirectory>share/notices/web</outputDirectory><includes><include>echarts/LICENSE</include><include>echarts/NOTICE</include><include>zrender/LICENSE</include><include>tslib/LICENSE.txt</include><include>preact/LICENSE</include><include>yaml/LICENSE</include></includes><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
  </fileSets>
</assembly>
