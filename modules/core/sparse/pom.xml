<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.prumo</groupId>
    <artifactId>prumo-core</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sparse</artifactId>
  <packaging>nbm</packaging>
  <name>Sparse algebra</name>
  <description>Ordering, factorisation and eigenpairs of sparse symmetric matrices.</description>

  <dependencies>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
