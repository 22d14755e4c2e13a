<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.graunt.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Graunt" application="org.graunt.workbench.application">
      <property name="appName" value="Graunt"/>
      <property name="windowImages" value="icons/logo-16.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.graunt.workbench.perspective" name="Graunt" icon="icons/logo-16.svg" class="org.graunt.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.graunt.workbench.explorer" name="Projects" icon="icons/project.svg" class="org.graunt.workbench.project.ExplorerView"/>
    <view id="org.graunt.workbench.problems" name="Problems" icon="icons/report.svg" class="org.graunt.workbench.project.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.graunt.workbench.welcomeEditor" name="Welcome" icon="icons/logo-16.svg" class="org.graunt.workbench.WelcomeEditor"/>
    <editor id="org.graunt.workbench.catalogueEditor" name="Catalogue" icon="icons/catalogue.svg" class="org.graunt.workbench.CatalogueEditor"/>
    <editor id="org.graunt.workbench.dataEditor" name="Data" icon="icons/data.svg" class="org.graunt.workbench.data.DataEditor"/>
    <editor id="org.graunt.workbench.studyEditor" name="Study" icon="icons/study.svg" class="org.graunt.workbench.study.StudyEditor"/>
    <editor id="org.graunt.workbench.resultEditor" name="Result" icon="icons/chart.svg" class="org.graunt.workbench.result.ResultEditor"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.graunt.workbench.input" class="org.graunt.workbench.common.PathInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graunt.workbench.newProject" name="New Project"/>
    <command id="org.graunt.workbench.openProject" name="Open Project"/>
    <command id="org.graunt.workbench.importData" name="Import Data"/>
    <command id="org.graunt.workbench.run" name="Run"/>
    <command id="org.graunt.workbench.cancel" name="Cancel Run"/>
    <command id="org.graunt.workbench.projects" name="Projects"/>
    <command id="org.graunt.workbench.problems" name="Problems"/>
    <command id="org.graunt.workbench.catalogue" name="Catalogue"/>
  </extension>
  <!-- A scheme of our own, so that none of the IDE's keys lead to things that are not here. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.graunt.workbench.keys" name="Graunt"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+N" commandId="org.graunt.workbench.newProject"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+O" commandId="org.graunt.workbench.openProject"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+I" commandId="org.graunt.workbench.importData"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+R" commandId="org.graunt.workbench.run"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+." commandId="org.graunt.workbench.cancel"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+1" commandId="org.graunt.workbench.projects"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+3" commandId="org.graunt.workbench.problems"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+4" commandId="org.graunt.workbench.catalogue"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+M2+F6" commandId="org.eclipse.ui.window.previousEditor"/>
    <key schemeId="org.graunt.workbench.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>
</plugin>
