<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Text output ends lines with \n on every system, so that results are the same bytes. -->
  <Match>
    <Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/>
  </Match>
</FindBugsFilter>
