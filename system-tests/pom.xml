<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.popsheet</groupId>
    <artifactId>popsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>Tests of the built jar and add-in together, in a real Calc</description>

  <dependencies>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>poi-tool</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>libreoffice-extension</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>libreoffice</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>engine</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
