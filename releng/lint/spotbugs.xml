<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Text output ends lines with \n on every system, so that results are the same bytes. -->
  <Match>
    <Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/>
  </Match>
  <!-- A builder, whose purpose is to hand over the widget that it made. -->
  <Match>
    <Class name="org.graunt.workbench.common.ListTable"/>
    <Method name="viewer"/>
    <Bug pattern="EI_EXPOSE_REP"/>
  </Match>
  <!-- The jobs and the command that submits them work on one study, and share its engine. -->
  <Match>
    <Class name="org.graunt.runtime.cluster.SlurmJobs"/>
    <Bug pattern="EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
