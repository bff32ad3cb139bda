<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.fpdse</groupId>
    <artifactId>fpdse-parent</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>fpdse-components</artifactId>
  <description>The floating-point units and their interchangeable parts</description>

  <properties>
    <!-- These tests mostly simulate, which the optimising compiler vectorises. -->
    <fpdse.compilerTier>4</fpdse.compilerTier>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fpdse</groupId>
      <artifactId>fpdse-framework</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
    </dependency>
    <dependency>
      <groupId>org.fpdse</groupId>
      <artifactId>fpdse-evaluators</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The fixtures are shared as sources, since the launcher builds no tests and so could not find a test jar. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../evaluators/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
