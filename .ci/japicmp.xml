<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the public classes of the jars that the properties old and new name. .ci/compatibility runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.fpdse</groupId>
  <artifactId>fpdse-compatibility</artifactId>
  <version>1</version>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${old}</path></file></oldVersion>
          <newVersion><file><path>${new}</path></file></newVersion>
          <parameter>
            <includes><include>fpdse</include></includes>
            <excludes>
              <exclude>*.internal</exclude>
              <!-- New elements of annotations. Each has a default, and so breaks nothing (JLS 13.5.7), but japicmp takes
                   it for a new abstract method. -->
              <exclude>fpdse.plugin.Component#demands()</exclude>
              <exclude>fpdse.plugin.Component#hardware()</exclude>
              <exclude>fpdse.plugin.Component#keeps()</exclude>
              <exclude>fpdse.plugin.Component#limit()</exclude>
              <exclude>fpdse.plugin.Component#mustBeNamed()</exclude>
              <exclude>fpdse.plugin.Metric#hardware()</exclude>
              <exclude>fpdse.plugin.Offers#accumulates()</exclude>
              <exclude>fpdse.plugin.Offers#anyTypes()</exclude>
              <exclude>fpdse.plugin.Offers#dotProduct()</exclude>
              <exclude>fpdse.plugin.Offers#hub()</exclude>
              <exclude>fpdse.plugin.Offers#iterates()</exclude>
              <exclude>fpdse.plugin.Offers#mixedPrecision()</exclude>
              <exclude>fpdse.plugin.Offers#operators()</exclude>
              <exclude>fpdse.plugin.Offers#twoFormats()</exclude>
              <exclude>fpdse.plugin.Parameter#choices()</exclude>
              <exclude>fpdse.plugin.Parameter#optional()</exclude>
              <exclude>fpdse.plugin.Slot#arranges()</exclude>
              <exclude>fpdse.plugin.Slot#recordedBy()</exclude>
            </excludes>
            <!-- Giving an abstract method a default body breaks nothing (JLS 13.5.7). -->
            <overrideCompatibilityChangeParameters>
              <overrideCompatibilityChangeParameter>
                <compatibilityChange>METHOD_ABSTRACT_NOW_DEFAULT</compatibilityChange>
                <binaryCompatible>true</binaryCompatible>
                <sourceCompatible>true</sourceCompatible>
                <semanticVersionLevel>MINOR</semanticVersionLevel>
              </overrideCompatibilityChangeParameter>
            </overrideCompatibilityChangeParameters>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
