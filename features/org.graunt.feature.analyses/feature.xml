<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.graunt.feature.analyses" label="Graunt analyses" version="1.0.0.qualifier" provider-name="Graunt">
  <description>Life tables, aging rates, lifespan variance, perturbation, causes of death, forecasts and survival analyses.</description>
  <plugin id="org.graunt.analysis.backtest" version="0.0.0"/>
  <plugin id="org.graunt.analysis.causes" version="0.0.0"/>
  <plugin id="org.graunt.analysis.compare" version="0.0.0"/>
  <plugin id="org.graunt.analysis.compensation" version="0.0.0"/>
  <plugin id="org.graunt.analysis.decomposition" version="0.0.0"/>
  <plugin id="org.graunt.analysis.difference" version="0.0.0"/>
  <plugin id="org.graunt.analysis.forecast" version="0.0.0"/>
  <plugin id="org.graunt.analysis.homogenisation" version="0.0.0"/>
  <plugin id="org.graunt.analysis.kaplanmeier" version="0.0.0"/>
  <plugin id="org.graunt.analysis.lar" version="0.0.0"/>
  <plugin id="org.graunt.analysis.lardecomposition" version="0.0.0"/>
  <plugin id="org.graunt.analysis.lifetable" version="0.0.0"/>
  <plugin id="org.graunt.analysis.modalvariance" version="0.0.0"/>
  <plugin id="org.graunt.analysis.perturbation" version="0.0.0"/>
  <plugin id="org.graunt.analysis.subgroupvariance" version="0.0.0"/>
  <plugin id="org.graunt.analysis.trends" version="0.0.0"/>
  <plugin id="org.graunt.analysis.variability" version="0.0.0"/>
</feature>
