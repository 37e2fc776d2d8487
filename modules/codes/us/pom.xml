<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.prumo</groupId>
    <artifactId>prumo-modules</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>us</artifactId>
  <packaging>nbm</packaging>
  <name>US standards</name>
  <description>ACI 318-19 and ASCE 7-16.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>design</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>site</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>concrete</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>profiles</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
