<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>network.foodsharing.oauth</groupId>
    <artifactId>foodsharing-oauth</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>application</artifactId>
  <description>Use cases and their ports. Domain and JDK only.</description>

  <dependencies>
    <dependency>
      <groupId>network.foodsharing.oauth</groupId>
      <artifactId>domain</artifactId>
    </dependency>
  </dependencies>
</project>
