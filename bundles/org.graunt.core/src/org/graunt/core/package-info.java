/** The failures that a user is told about, each as one sentence. */
package org.graunt.core;
