/** The three contracts: importer, model and analysis. */
package org.graunt.core.plugin;
