<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.popsheet</groupId>
    <artifactId>popsheet</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>poi-tool</artifactId>
  <description>The batch tool</description>

  <dependencies>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>templates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.popsheet</groupId>
      <artifactId>engine</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
