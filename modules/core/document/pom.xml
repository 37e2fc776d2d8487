<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.prumo</groupId>
    <artifactId>prumo-core</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>document</artifactId>
  <packaging>nbm</packaging>
  <name>Model files</name>
  <description>Reads and writes .prumo files.</description>

  <dependencies>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.thoughtworks.xstream</groupId>
      <artifactId>xstream</artifactId>
      <version>1.4.21</version>
      <exclusions>
        <!-- The JDK's own parser is used. -->
        <exclusion>
          <groupId>io.github.x-stream</groupId>
          <artifactId>mxparser</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
