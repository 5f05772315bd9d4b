<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>library</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>model</module>
    <module>user</module>
  </modules>
</project>
