/** Descriptions of charts, which the platform draws as SVG, as PNG and in the workbench. */
package org.graunt.core.chart;
