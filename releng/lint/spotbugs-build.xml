<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs SpotBugs on the classes of every bundle, with the product's libraries beside them. -->
<project name="spotbugs" default="check">
  <target name="check">
    <property name="work" location="releng/org.graunt.product.tests/target/spotbugs"/>
    <pathconvert property="ours" pathsep="${line.separator}">
      <dirset dir="." includes="bundles/org.graunt.*/target/classes,releng/org.graunt.probe/target/classes"/>
    </pathconvert>
    <pathconvert property="libraries" pathsep="${line.separator}">
      <fileset dir="releng/org.graunt.product/target/products" includes="**/*.jar" excludes="**/org.graunt.*"/>
    </pathconvert>
    <echo file="${work}/ours.txt" message="${ours}"/>
    <echo file="${work}/libraries.txt" message="${libraries}"/>
    <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath" fork="true" resultproperty="status">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="-medium -exitcode -exclude releng/lint/spotbugs.xml"/>
      <arg value="-auxclasspathFromFile"/>
      <arg file="${work}/libraries.txt"/>
      <arg value="-analyzeFromFile"/>
      <arg file="${work}/ours.txt"/>
    </java>
    <!-- The status 2 says only that some class of an optional library was not at hand. -->
    <fail message="SpotBugs found the bugs above, or could not run.">
      <condition>
        <not>
          <matches string="${status}" pattern="^[02]$"/>
        </not>
      </condition>
    </fail>
  </target>
</project>
