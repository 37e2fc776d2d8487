<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.prumo</groupId>
    <artifactId>prumo-desktop</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>shell</artifactId>
  <packaging>nbm</packaging>
  <name>Workbench</name>
  <description>Open models, their tree and property sheet, menus, and the runs that keep results fresh.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-modules</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-modules-sendopts</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
    <dependency>
      <groupId>org.prumo</groupId>
      <artifactId>document</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.prumo.shell.api</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <OpenIDE-Module-Friends>${prumo.friends}</OpenIDE-Module-Friends>
              <OpenIDE-Module-Layer>org/prumo/shell/layout/layer.xml</OpenIDE-Module-Layer>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
