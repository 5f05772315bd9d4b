<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="app" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
  <description>The rules that clauses concern, set as the manual says.</description>
  <rule ref="category/java/bestpractices.xml/UnusedPrivateField"/>
  <rule ref="category/java/bestpractices.xml/UnusedPrivateMethod">
    <properties>
      <property name="ignoredAnnotations" value="dev.clause.Clause,dev.clause.Guard"/>
    </properties>
  </rule>
</ruleset>
