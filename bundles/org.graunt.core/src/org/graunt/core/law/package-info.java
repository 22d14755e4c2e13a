/** Laws of mortality: a hazard by age, its parameters, and its fitted values. */
package org.graunt.core.law;
