/** Capabilities that any kind of model can have: estimates over time, and scores. */
package org.graunt.core.fit;
