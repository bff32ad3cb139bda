<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fpdse</groupId>
    <artifactId>fpdse-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fpdse-components</artifactId>
  <description>The floating-point units and their interchangeable parts</description>

  <dependencies>
    <dependency>
      <groupId>org.fpdse</groupId>
      <artifactId>fpdse-framework</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
